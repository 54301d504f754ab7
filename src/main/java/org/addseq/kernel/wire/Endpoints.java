package org.addseq.kernel.wire;

import io.github.spencerpark.jupyter.kernel.KernelConnectionProperties;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.zeromq.ZMQ;
import org.zeromq.ZMQException;
import zmq.ZError;

/** Binds the kernel's sockets where the connection file says, by tcp or by ipc. */
public final class Endpoints implements AutoCloseable {
  private static final Duration TIME_TO_DELIVER = Duration.ofMillis(500);

  private final String ip;
  private final boolean ipc;
  private final List<IpcRelay> relays = new ArrayList<>();

  /** Refuses a transport other than tcp, which is the default, and ipc. */
  public Endpoints(KernelConnectionProperties connection) {
    String transport = connection.getTransport() == null ? "tcp" : connection.getTransport();
    ipc = transport.equalsIgnoreCase("ipc");
    if (!ipc && !transport.equalsIgnoreCase("tcp")) {
      throw new IllegalArgumentException(
          "The kernel knows the transports tcp and ipc, not \"" + transport + "\".");
    }
    if (connection.getIp() == null) {
      throw new IllegalArgumentException("The connection file has no \"ip\" to listen on.");
    }
    ip = connection.getIp();
    if (ipc) {
      Runtime.getRuntime().addShutdownHook(new Thread(this::close, "addseq-ipc-close"));
    }
  }

  /** Binds a socket, whose context must have just one I/O thread, or says why it cannot. */
  public synchronized void bind(ZMQ.Socket socket, int port) {
    String address = ip + (ipc ? "-" : ":") + port;
    try {
      if (ipc) {
        relays.add(new IpcRelay(Path.of(address), socket));
      } else {
        socket.setIPv6(ip.contains(":"));
        socket.bind("tcp://" + address);
      }
    } catch (ZMQException e) {
      boolean inUse = e.getErrorCode() == ZError.EADDRINUSE;
      throw refusal(address, inUse ? "it is in use or not this machine's" : "it is unknown", e);
    } catch (InvalidPathException e) {
      throw refusal(address, "it is not a path", e);
    } catch (IOException | IllegalArgumentException e) {
      throw refusal(address, String.valueOf(e.getMessage()), e);
    }
  }

  /**
   * Removes the socket files. Close the sockets and their context first: this then returns as soon
   * as their last messages are delivered.
   */
  @Override
  public synchronized void close() {
    Instant deadline = Instant.now().plus(TIME_TO_DELIVER);
    relays.forEach(relay -> relay.closeBy(deadline));
    relays.clear();
  }

  private static IllegalArgumentException refusal(String address, String why, Exception cause) {
    return new IllegalArgumentException(
        "The kernel cannot listen on " + address + ": " + why + ".", cause);
  }
}
