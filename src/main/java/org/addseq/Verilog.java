package org.addseq;

import java.util.function.Consumer;
import org.addseq.circuit.Netlist;
import org.addseq.export.VerilogCode;
import org.addseq.view.Output;
import org.addseq.view.Presentable;
import org.addseq.view.page.CodeView;

/** A circuit as a Verilog module. */
public final class Verilog extends Presentable {
  private final VerilogCode code;

  Verilog(Netlist netlist) {
    code = new VerilogCode(netlist);
  }

  /** Returns the text of the module, ready to be written to a file. */
  public String source() {
    return code.source();
  }

  @Override
  protected void present(Consumer<Output> screen) {
    CodeView.of(source()).ifPresent(screen);
  }
}
