package org.addseq.kernel;

import io.github.spencerpark.jupyter.kernel.JupyterIO;
import java.io.InputStream;
import java.io.PrintStream;

/** Leads the standard streams and {@code display} to the cell that is running. */
final class CellStreams extends JupyterIO {
  private final PrintStream processOut = System.out;
  private final PrintStream processErr = System.err;
  private final InputStream processIn = System.in;

  void attach(CellOutput output, boolean mayAsk) {
    setEnv(output);
    setJupyterInEnabled(mayAsk);
    System.setOut(out);
    System.setErr(err);
    System.setIn(in);
  }

  void detach(CellOutput output) {
    System.setOut(processOut);
    System.setErr(processErr);
    System.setIn(processIn);
    retractEnv(output);
  }
}
