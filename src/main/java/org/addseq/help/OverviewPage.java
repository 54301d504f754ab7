package org.addseq.help;

import java.util.List;
import org.addseq.help.HelpLayout.CodeLine;
import org.addseq.view.page.Page;
import org.addseq.view.page.Span;

/** The whole language on one page. Its examples run in order, as the cells of a notebook would. */
public final class OverviewPage {
  record Section(String title, List<CodeLine> lines) {}

  static final List<Section> SECTIONS =
      List.of(
          section(
              "Name the powers",
              line("sequence(23, 41, 67)", "Solves for x^23, x^41 and x^67, and shows the answer."),
              line(
                  "sequence(\"2^16 - 1, 20..25\")",
                  "Powers, ranges and long numbers go in quotes."),
              line("sequence(Path.of(\"targets.csv\"))", "Reads the targets from a file."),
              line("var p = sequence(23, 41, 67);", "Calls the problem p, for the lines below.")),
          section(
              "Say what is best",
              line("p.minimizeLength()", "The fewest steps. This is the default."),
              line("p.minimizeCost(2, 1)", "The least cost: a multiplier costs 2, a squarer 1."),
              line("p.maxDepth(8)", "At most 8 steps in a row."),
              line(
                  "p.minimizeDepth().minimizeCost(2, 1)",
                  "The least depth first. Options can be chained."),
              line("p.maxTemporaries(3)", "At most 3 variables in the code. See temporaries()."),
              line("p.given(3, 5)", "Powers that are at hand for free. Also givenAtDepth(2, 7)."),
              line("p.modulo(66)", "Any exponent that is congruent to a target serves."),
              line("p.allowSubtraction()", "A step may also subtract, which is to divide."),
              line("p.effort(10)", "Ten times the usual ten seconds of work. Also timeLimit(…)."),
              line("p.engine(Engine.SEARCH)", "Chooses the method that solves it.")),
          section(
              "Use the answer",
              line("var s = p.solve();", "Calls the answer s."),
              line("s.length()", "The number of steps. Also depth() and cost()."),
              line("s.isOptimal()", "True only with a proof. Otherwise see lowerBound()."),
              line("verify(s.certificate())", "Checks a proof that anyone can check."),
              line("s.elements()", "The sequence. Also steps(), table() and diagram()."),
              line(
                  "s.toCode(Language.PYTHON)",
                  "Also JAVA, C, RUST, GO and VERILOG; toLatex() and toDot()."),
              line(
                  "sequence(23).solve().toAcc()",
                  "A script for addchain. check(…) reads such scripts."),
              line("s.save(\"answer.json\")", "Saves the answer."),
              line("load(\"answer.json\")", "Reads it back. Also loadTradeoff(…)."),
              line("bestSoFar()", "What a search had found when you stopped it.")),
          section(
              "Explore",
              line("p.explore()", "Sliders for the depth limit and the cost of a squarer."),
              line("p.tradeoff()", "Operators versus depth."),
              line("p.tradeoff().save(\"chart.pdf\")", "Saves a figure, also as .svg or .png."),
              line("compare(p, sequence(71))", "Several trade-offs in one chart."),
              line("summary(List.of(p, p.maxDepth(7)))", "One row for each problem."),
              line(
                  "sequence(15).allOptimal()",
                  "Every optimal sequence. countOptimal() counts them."),
              line("polynomial(\"3x^67 - x^41 + 7\")", "A plan to evaluate a polynomial."),
              line("p.model()", "The paper's integer program.")),
          section(
              "Learn",
              line(
                  "check(1, 2, 3, 6, 7, 14, 15)",
                  "Reviews your own answer. Then try hint() or reveal()."),
              line("p.checkText(\"1, 2, 3\")", "Reviews a student's text, and never opens a file."),
              line("sequence(15).play()", "Build a sequence by clicking."),
              line("s.animate()", "Steps through the circuit."),
              line("sequence(15).methods()", "The textbook methods beside the optimum."),
              line("sequence(15).bounds()", "What formulas say before any search."),
              line("sequence(15).why()", "Why nothing is shorter, to check by hand."),
              line("help(\"cite\")", "How to cite addseq. version() names this release."),
              line("help(\"maxDepth\")", "More on one name, or on a type such as \"Solution\".")));

  private OverviewPage() {}

  public static Page page() {
    Page page =
        new Page()
            .headline("addseq: the cheapest way to compute powers of x")
            .note(
                "Copy a line into a cell and press Shift+Enter. Tab completes a name, and Shift+Tab explains it.");
    int columns =
        HelpLayout.codeColumns(SECTIONS.stream().flatMap(section -> section.lines.stream()));
    SECTIONS.forEach(section -> HelpLayout.addList(page, section.title, section.lines, columns));
    return page;
  }

  private static Section section(String title, CodeLine... lines) {
    return new Section(title, List.of(lines));
  }

  private static CodeLine line(String code, String meaning) {
    return new CodeLine(code, Span.of(meaning));
  }
}
