package org.addseq.export;

import java.util.List;

/** The arithmetic of a module for powers: unsigned products modulo a number. */
record VerilogResidues(boolean hasOrder) implements VerilogArithmetic {
  @Override
  public List<String> usage() {
    return List.of(
        "Products are taken modulo MODULUS, or modulo 2^WIDTH if that is 0. For another product, edit the modules of the multiplier and the squarer."
            + (hasOrder ? " Choose a MODULUS that has the order: 2^WIDTH need not." : ""));
  }

  /** MODULUS has no width here, so that one too long for WIDTH can be seen. */
  @Override
  public String parameters() {
    return "parameter WIDTH = " + VerilogModule.POWERS_WIDTH + ", parameter MODULUS = 0";
  }

  @Override
  public String wireType() {
    return "[WIDTH-1:0]";
  }

  @Override
  public String width() {
    return "WIDTH";
  }

  @Override
  public String operatorArguments() {
    return "WIDTH, M";
  }

  @Override
  public String operatorParameters() {
    return "parameter WIDTH = %s, parameter [WIDTH-1:0] MODULUS = 0"
        .formatted(VerilogModule.POWERS_WIDTH);
  }

  @Override
  public String product(String product) {
    return """
          wire [2*WIDTH-1:0] product = %s;
          wire [2*WIDTH-1:0] residue = MODULUS == 0 ? product : product %% {{WIDTH{1'b0}}, MODULUS};
          assign y = residue[WIDTH-1:0];
        """
        .formatted(product);
  }

  @Override
  public String result(String wire) {
    return wire;
  }

  @Override
  public String opening() {
    return """
          // verilator lint_off WIDTH
          localparam [WIDTH-1:0] M = MODULUS;
          // verilator lint_on WIDTH
        """
        + VerilogArithmetic.warning(
            "MODULUS > 0 && (MODULUS - 1) >> WIDTH != 0", "MODULUS does not fit in WIDTH bits")
        + "\n";
  }
}
