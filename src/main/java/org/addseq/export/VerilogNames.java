package org.addseq.export;

import java.util.Set;
import java.util.regex.Pattern;

/** Refuses a name that Verilog tools would not take for a module. */
public final class VerilogNames {
  private static final int MOST_LETTERS = 100;
  private static final Pattern IDENTIFIER = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");

  /** Verilator refuses a top module that has the name of one of its ports. */
  private static final Pattern PORT = Pattern.compile("clk|[xy]\\d*|given_?\\d+");

  /** The keywords of IEEE 1800, by which Verilator reads every file, and the tools' own words. */
  private static final Set<String> RESERVED =
      Set.of(
          """
          accept_on alias always always_comb always_ff always_latch and assert assign assume \
          automatic before begin bind bins binsof bit break buf bufif0 bufif1 byte case casex \
          casez cell chandle checker class clocking cmos config const constraint context continue \
          cover covergroup coverpoint cross deassign default defparam design disable dist do edge \
          else end endcase endchecker endclass endclocking endconfig endfunction endgenerate \
          endgroup endinterface endmodule endpackage endprimitive endprogram endproperty \
          endsequence endspecify endtable endtask enum event eventually expect export extends \
          extern final first_match for force foreach forever fork forkjoin function generate \
          genvar global highz0 highz1 if iff ifnone ignore_bins illegal_bins implements implies \
          import incdir include initial inout input inside instance int integer interconnect \
          interface intersect join join_any join_none large let liblist library local localparam \
          logic longint macromodule matches medium modport module nand negedge nettype new \
          nexttime nmos nor noshowcancelled not notif0 notif1 null or output package packed \
          parameter pmos posedge primitive priority program property protected pull0 pull1 \
          pulldown pullup pulsestyle_ondetect pulsestyle_onevent pure rand randc randcase \
          randsequence rcmos real realtime ref reg reject_on release repeat restrict return rnmos \
          rpmos rtran rtranif0 rtranif1 s_always s_eventually s_nexttime s_until s_until_with \
          scalared sequence shortint shortreal showcancelled signed small soft solve specify \
          specparam static string strong strong0 strong1 struct super supply0 supply1 \
          sync_accept_on sync_reject_on table tagged task this throughout time timeprecision \
          timeunit tran tranif0 tranif1 tri tri0 tri1 triand trior trireg type typedef union \
          unique unique0 unsigned until until_with untyped use uwire var vectored virtual void \
          wait wait_order wand weak weak0 weak1 while wildcard wire with within wor xnor xor \
          bool wone wreal mailbox process semaphore std\
          """
              .split(" "));

  private VerilogNames() {}

  public static String checked(String name) {
    if (name.length() > MOST_LETTERS) {
      throw new IllegalArgumentException(
          "The name has %s characters and the limit is %s: shorten it."
              .formatted(name.length(), MOST_LETTERS));
    }
    if (!IDENTIFIER.matcher(name).matches()) {
      String repaired = name.strip().replaceAll("[^A-Za-z0-9_]+", "_");
      throw new IllegalArgumentException(
          "A module's name has only the letters a to z, digits and _, and starts with no digit: try named(\"%s\")."
              .formatted(usable(repaired)));
    }
    if (isTaken(name)) {
      throw new IllegalArgumentException(
          "\"%s\" is %s: try named(\"%s\")."
              .formatted(
                  name,
                  RESERVED.contains(name) ? "a reserved word in Verilog" : "the name of a port",
                  usable(name)));
    }
    return name;
  }

  private static boolean isTaken(String name) {
    return RESERVED.contains(name) || PORT.matcher(name).matches();
  }

  private static String usable(String name) {
    if (name.matches("_*")) {
      return "my_module";
    }
    return IDENTIFIER.matcher(name).matches() && !isTaken(name) ? name : "my_" + name;
  }
}
