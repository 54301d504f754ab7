package org.addseq.kernel.wire;

import com.google.common.net.InetAddresses;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.net.URI;
import java.nio.channels.SocketChannel;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.zeromq.ZMQ;

/**
 * A loopback port of a JeroMQ socket that serves only the connections made here. People choose ipc
 * to shut out a machine's other users, who can all reach a loopback port.
 */
final class PrivatePort {
  private static final InetAddress LOOPBACK = InetAddresses.forString("127.0.0.1");

  private final Set<SocketAddress> expected = ConcurrentHashMap.newKeySet();
  private final InetSocketAddress address;

  PrivatePort(ZMQ.Socket socket) {
    socket.base().setEventHook(event -> screen((SocketChannel) event.arg), ZMQ.EVENT_ACCEPTED);
    socket.bind("tcp://" + LOOPBACK.getHostAddress() + ":*");
    address = new InetSocketAddress(LOOPBACK, URI.create(socket.getLastEndpoint()).getPort());
  }

  SocketChannel connect() throws IOException {
    SocketChannel channel = SocketChannel.open(StandardProtocolFamily.INET);
    SocketAddress source = null;
    try {
      channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
      source = channel.bind(new InetSocketAddress(LOOPBACK, 0)).getLocalAddress();
      expected.add(source);
      channel.connect(address);
      return channel;
    } catch (IOException e) {
      if (source != null) {
        expected.remove(source);
      }
      channel.close();
      throw e;
    }
  }

  /**
   * Runs on JeroMQ's I/O thread before that reads or writes a byte. A stranger's channel is shut
   * down rather than closed, because JeroMQ is about to register it, and closes it at its end.
   */
  private void screen(SocketChannel accepted) {
    try {
      if (!expected.remove(accepted.getRemoteAddress())) {
        accepted.shutdownInput();
        accepted.shutdownOutput();
      }
    } catch (IOException e) {
      // The connection has already ended.
    }
  }
}
