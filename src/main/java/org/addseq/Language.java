package org.addseq;

import static org.addseq.core.Arguments.given;

import org.addseq.circuit.Netlist;
import org.addseq.export.CCode;
import org.addseq.export.GoCode;
import org.addseq.export.JavaCode;
import org.addseq.export.PythonCode;
import org.addseq.export.RustCode;

/**
 * A language that {@code toCode} writes a whole source file in.
 *
 * <p>A solution becomes a function over your own multiply and square. It is named {@code power} for
 * one target; for several it is named {@code powers}, and gives them in ascending order. It takes
 * every given power after x, ascending, and last a divide if the solution subtracts. A polynomial
 * becomes a function {@code polynomial(x)} in double precision.
 */
public enum Language {
  /** The class {@code Powers} or {@code Polynomials}, for a file of any name. */
  JAVA,
  /** C99, over the type that the macro {@code ADDSEQ_T} names. */
  C,
  /** A module for Python 3.9 or later. */
  PYTHON,
  /** A module whose function takes any type that is {@code Clone}. */
  RUST,
  /**
   * The combinational module {@code powers} or {@code polynomial}, as {@code verilog()} gives it.
   * It cannot divide.
   */
  VERILOG,
  /** The package {@code powers} for Go 1.18 or later. Its generic function has a capital P. */
  GO;

  static String write(Language language, Netlist netlist) {
    return switch (given(language, "The language is null: try toCode(Language.JAVA).")) {
      case JAVA -> new JavaCode(netlist).source();
      case C -> new CCode(netlist).source();
      case PYTHON -> new PythonCode(netlist).source();
      case GO -> new GoCode(netlist).source();
      case RUST -> new RustCode(netlist).source();
      case VERILOG -> new Verilog(netlist).source();
    };
  }
}
