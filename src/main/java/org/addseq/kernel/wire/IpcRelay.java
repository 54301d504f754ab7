package org.addseq.kernel.wire;

import java.io.IOException;
import java.net.ConnectException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.zeromq.ZMQ;

/**
 * A Unix domain socket in front of a JeroMQ socket. JeroMQ's own ipc:// is TCP in disguise, which
 * no other ZeroMQ finds. The bytes are the same on both transports, so they are just passed on.
 */
final class IpcRelay {
  private static final long NANOS_BEFORE_RETRY = TimeUnit.MILLISECONDS.toNanos(100);

  private final Path file;
  private final PrivatePort port;
  private final ServerSocketChannel listener;
  private final List<TwoWayCopier> copiers = new CopyOnWriteArrayList<>();

  IpcRelay(Path file, ZMQ.Socket socket) throws IOException {
    this.file = file;
    removeIfStale(file);
    port = new PrivatePort(socket);
    listener = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
    try {
      listener.bind(UnixDomainSocketAddress.of(file));
      var permissions = Files.getFileAttributeView(file, PosixFileAttributeView.class);
      if (permissions != null) {
        permissions.setPermissions(PosixFilePermissions.fromString("rw-------"));
      }
    } catch (IOException e) {
      listener.close();
      throw e;
    }
    Thread acceptor = new Thread(this::acceptClients, "addseq-ipc-accept");
    acceptor.setDaemon(true);
    acceptor.start();
  }

  /** Takes no more clients, and gives those it has until the deadline to get what was sent. */
  void closeBy(Instant deadline) {
    try {
      listener.close();
      Files.deleteIfExists(file);
    } catch (IOException e) {
      // The next kernel replaces a file that stays.
    }
    copiers.forEach(copier -> copier.closeBy(deadline));
  }

  private void acceptClients() {
    while (listener.isOpen()) {
      try {
        join(listener.accept());
      } catch (IOException | OutOfMemoryError e) {
        // A cell may have used up the memory or the file handles for now. Clients try again.
        LockSupport.parkNanos(NANOS_BEFORE_RETRY);
      }
    }
  }

  private void join(SocketChannel client) throws IOException {
    try {
      copiers.removeIf(TwoWayCopier::hasEnded);
      copiers.add(new TwoWayCopier(client, port.connect()));
    } catch (IOException | OutOfMemoryError e) {
      client.close();
      throw e;
    }
  }

  /** A kernel that is killed leaves its socket files, and its successor gets the same names. */
  private static void removeIfStale(Path file) throws IOException {
    if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    if (!Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS)
        .isOther()) {
      throw new IOException("a file of that name is in the way");
    }
    try {
      SocketChannel.open(UnixDomainSocketAddress.of(file)).close();
    } catch (ConnectException nobodyListens) {
      Files.delete(file);
      return;
    }
    throw new IOException("it is in use");
  }
}
