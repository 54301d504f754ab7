package org.addseq.export;

import java.util.List;

/** The parts of a module's text that depend on what its numbers are. */
interface VerilogArithmetic {
  /** Returns paragraphs for the opening comment. */
  List<String> usage();

  String parameters();

  /** Returns what precedes the wires in the module's body. */
  String opening();

  String wireType();

  /** Returns the parameter that is the width of an inner wire. */
  String width();

  /** Returns the parameters of the multiplier and the squarer. */
  String operatorParameters();

  /** Returns what the module passes for them. */
  String operatorArguments();

  /** Returns a body that makes y from a product. */
  String product(String product);

  /** Returns an inner wire as the value of a port. */
  String result(String wire);

  /** Returns a check of the parameters, which speaks in simulation and in synthesis. */
  static String warning(String condition, String message) {
    return """
          generate if (%s) begin : too_narrow
            initial $display("Warning: in %%m, %s.");
          end endgenerate
        """
        .formatted(condition, message);
  }
}
