package org.addseq.kernel.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.spencerpark.jupyter.kernel.KernelConnectionProperties;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.StandardProtocolFamily;
import java.net.URI;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.zeromq.SocketType;
import org.zeromq.ZContext;
import org.zeromq.ZMQ;

@DisabledOnOs(OS.WINDOWS)
class EndpointsTest {
  private static final int FIRST_BYTE_OF_GREETING = 0xFF;

  @TempDir Path folder;
  private final ZContext context = new ZContext(1);
  private final ZMQ.Socket socket = context.createSocket(SocketType.PUB);

  @AfterEach
  void closeSockets() {
    context.close();
  }

  @Test
  void ipcServesOnlyThroughAFileOfItsOwner() throws IOException {
    try (Endpoints endpoints = ipc()) {
      endpoints.bind(socket, 1);

      URI behind = URI.create(socket.getLastEndpoint());
      try (Socket direct = new Socket(behind.getHost(), behind.getPort())) {
        assertThat(direct.getInputStream().read()).isEqualTo(-1);
      }
      assertThat(firstByteFrom(folder.resolve("k-1"))).isEqualTo(FIRST_BYTE_OF_GREETING);
      assertThat(Files.getPosixFilePermissions(folder.resolve("k-1")))
          .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void socketFileIsReplacedOnceItsOwnerHasGone() throws IOException {
    Path file = folder.resolve("k-1");
    try (Endpoints endpoints = ipc()) {
      try (var earlier = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
        earlier.bind(UnixDomainSocketAddress.of(file));
        assertRefuses(endpoints, 1, "k-1: it is in use.");
      }
      assertThat(file).exists();

      endpoints.bind(socket, 1);
      assertThat(firstByteFrom(file)).isEqualTo(FIRST_BYTE_OF_GREETING);
    }
  }

  @Test
  void ordinaryFileIsLeftAlone() throws IOException {
    Path file = Files.writeString(folder.resolve("k-1"), "mine");
    try (Endpoints endpoints = ipc()) {
      assertRefuses(endpoints, 1, "a file of that name is in the way.");
    }
    assertThat(file).hasContent("mine");
  }

  @Test
  void pathTooLongForASocketIsRefused() {
    try (Endpoints endpoints = endpoints("ipc", folder.resolve("k".repeat(200)).toString())) {
      assertRefuses(endpoints, 1, "too long.");
    }
  }

  @Test
  void portInUseIsRefused() throws IOException {
    try (ServerSocket other = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        Endpoints endpoints = endpoints("tcp", other.getInetAddress().getHostAddress())) {
      assertRefuses(endpoints, other.getLocalPort(), "in use or not this machine's.");
    }
  }

  @Test
  void unknownTransportIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> endpoints("udp", "127.0.0.1"))
        .withMessage("The kernel knows the transports tcp and ipc, not \"udp\".");
  }

  private void assertRefuses(Endpoints endpoints, int port, String ending) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> endpoints.bind(socket, port))
        .withMessageStartingWith("The kernel cannot listen on ")
        .withMessageEndingWith(ending);
  }

  private static int firstByteFrom(Path file) throws IOException {
    try (SocketChannel client = SocketChannel.open(UnixDomainSocketAddress.of(file))) {
      return Channels.newInputStream(client).read();
    }
  }

  private Endpoints ipc() {
    return endpoints("ipc", folder.resolve("k").toString());
  }

  private static Endpoints endpoints(String transport, String ip) {
    return new Endpoints(new KernelConnectionProperties(ip, 0, 0, 0, 0, 0, transport, "", ""));
  }
}
