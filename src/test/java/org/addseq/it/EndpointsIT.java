package org.addseq.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.spencerpark.jupyter.kernel.KernelConnectionProperties;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import org.addseq.kernel.wire.Endpoints;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.zeromq.SocketType;
import org.zeromq.ZMQ;
import org.zeromq.ZMsg;

/** Both transports, as Jupyter's client and its libzmq use them. */
class EndpointsIT {
  private static final int PATIENCE_MILLIS = 180_000;

  @Test
  void tcpCarriesMessages() throws Exception {
    assertEchoes("tcp", "127.0.0.1", 0);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void ipcCarriesMessagesUpToTheLastBeforeClosing(@TempDir Path folder) throws Exception {
    assertEchoes("ipc", folder.resolve("a kernel-ipc").toString(), 1);

    assertThat(folder).isEmptyDirectory();
  }

  private static void assertEchoes(String transport, String ip, int port)
      throws IOException, InterruptedException {
    Program client;
    try (Endpoints endpoints =
            new Endpoints(new KernelConnectionProperties(ip, 0, 0, 0, 0, 0, transport, "", ""));
        ZMQ.Context context = ZMQ.context(1);
        ZMQ.Socket shell = context.socket(SocketType.ROUTER)) {
      shell.setReceiveTimeOut(PATIENCE_MILLIS);
      shell.setLinger(PATIENCE_MILLIS);
      endpoints.bind(shell, port);
      int bound = port == 0 ? URI.create(shell.getLastEndpoint()).getPort() : port;
      client =
          new Program(
              Workspace.command(
                  Workspace.python(), "src/test/python/echo_client.py", transport, ip, bound));
      for (int message = 0; message < 3; message++) {
        ZMsg.recvMsg(shell).send(shell);
      }
    }
    try (client) {
      client.await("100 \\w+\\s+0 \\w+");
      assertThat(client.output().lines()).containsExactly("3000000 True", "100 True", "0 True");
    }
  }
}
