package org.addseq.kernel.wire;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CountDownLatch;

/** Copies bytes both ways between two connections, until both have ended. */
final class TwoWayCopier {
  private static final int BUFFER_BYTES = 1 << 16;

  private final SocketChannel client;
  private final SocketChannel kernel;
  private final CountDownLatch directions = new CountDownLatch(2);

  TwoWayCopier(SocketChannel client, SocketChannel kernel) {
    this.client = client;
    this.kernel = kernel;
    start(client, kernel);
    start(kernel, client);
  }

  boolean hasEnded() {
    return directions.getCount() == 0;
  }

  void closeBy(Instant deadline) {
    var unused =
        Uninterruptibles.awaitUninterruptibly(
            directions, Duration.between(Instant.now(), deadline));
    close();
  }

  private void start(SocketChannel from, SocketChannel to) {
    // With a direct buffer, copying needs no heap, which a cell may fill.
    ByteBuffer buffer = ByteBuffer.allocateDirect(BUFFER_BYTES);
    Thread copier = new Thread(() -> copy(from, to, buffer), "addseq-ipc-copy");
    copier.setDaemon(true);
    copier.start();
  }

  private void copy(SocketChannel from, SocketChannel to, ByteBuffer buffer) {
    try {
      while (from.read(buffer.clear()) >= 0) {
        buffer.flip();
        while (buffer.hasRemaining()) {
          to.write(buffer);
        }
      }
    } catch (IOException e) {
      // One side has gone, which is passed on like an orderly end.
    } finally {
      end(to);
    }
  }

  private void end(SocketChannel to) {
    try {
      to.shutdownOutput();
    } catch (IOException e) {
      // That side has gone too.
    }
    directions.countDown();
    if (hasEnded()) {
      close();
    }
  }

  private void close() {
    try (client;
        kernel) {
      // Both are closed, even if one fails to.
    } catch (IOException e) {
      // Nothing more was to be sent.
    }
  }
}
