package org.addseq.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.addseq.it.Kernel.Cell;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/**
 * Variables keep their values, whatever is declared again, or the notebook says that they do not.
 */
class VariablesIT {
  /**
   * Cells between arrows, and after "shows" the value of the last. One that must fail starts "!".
   */
  static final String[] STORIES = {
    "int n = 23; → var len = sequence(n).solve().length(); → int n = 24; → len shows 6",
    "int m = 23; → var kept = sequence(m).solve().length(); → boolean m = true; → kept + \"\" + m shows 6true",
    "Solution s = sequence(23).solve(); → import java.time.*;\nimport java.text.*; → // why\nimport org.addseq.Solution; → s.length() shows 6",
    "int f(int x) { return x; } → var y = f(3); → int f(int x) { return Optional.of(x).map(v -> -v).get(); } → y + \" \" + f(3) shows 3 -3",
    "int g() { return 4; } → var z = g(); → String g() { return \"\"; } → z shows 4",
    "var problem = sequence(7, 11); → var t = problem.tradeoff(); → var problem = sequence(5); → t.at(9).length() shows 5",
    "int a = 1, b = 2; → int a = a + 10, c = a + b, b = 0; → a + \" \" + b + \" \" + c shows 11 0 13",
    "int[] xs = {1}; → public static int xs[] = {xs[0], 2}; → xs.length shows 2",
    "var v = sequence(7).solve(); → !var v = sequence(0).solve(); → !var v = nothing; → !String v = 5; → !int v = 1 / (v.length() - 4); → v.length() shows 4",
    "IntSupplier one = () -> 1; → var same = one; → IntSupplier one = () -> 2; → same.getAsInt() shows 1",
    "int k = 1; → IntSupplier late = () -> k; → var k = 2; → late.getAsInt() shows 2",
    "var o = new Object() { int x = 1; }; → var o = new Object() { int w = 2; }; → o.w shows 2",
    "record P(int x) {} → var p = new P(1); → record P(int x) {} → import java.util.*; → p shows P[x=1]",
    "class Q { int f() { return 1; } } → class Q { int x = 2; } → Q q = new Q(); → !class Q { int x = \"\"; } → !class Q extends Missing {} → q.x + new Q().x shows 4",
    "int h() { return 7; } → !int h() { return \"\"; } → h() shows 7",
    "class Limit { static int most = 5; } → Limit.most → class Limit { static int most = 6; } → Limit.most shows 6",
    "enum E { A, B } → E e = E.B; → enum E { A, B } → e == E.B shows true",
    "class Even { Odd next; } class Odd { Even next = new Even(); } → new Odd().next.next == null shows true",
    "Tree grow() { return new Leaf(); } sealed interface Tree permits Leaf {} record Leaf() implements Tree {} → grow() shows Leaf[]",
    "boolean even(int i) { return i == 0 || odd(i - 1); } boolean odd(int i) { return i != 0 && even(i - 1); } even(10) shows true",
    "eval(\"int inner = 3;\") → inner shows 3",
  };

  private static Kernel kernel;

  @BeforeAll
  static void start() throws IOException {
    kernel = Kernel.start();
    kernel.run("import java.util.function.*;");
  }

  @AfterAll
  static void shutDown() throws IOException {
    kernel.close();
  }

  @ParameterizedTest
  @FieldSource("STORIES")
  void valueIsKept(String story) throws IOException {
    tell(story, kernel);
  }

  static void tell(String story, Kernel kernel) throws IOException {
    String[] parts = story.split(" shows ", -1);
    String[] cells = parts[0].split(" → ", -1);
    Cell last = null;
    for (String code : cells) {
      last = kernel.run(code.replaceFirst("^!", ""));
      assertThat(last.error().isEmpty())
          .as("%s: %s", code, last.reply())
          .isEqualTo(!code.startsWith("!"));
      assertThat(last.kinds()).as("%s: %s", code, last.reply()).doesNotContain("display_data");
    }
    assertThat(last.text()).as(story).isEqualTo(parts[1]);
  }

  @Test
  void cellThatChangesATypeNamesWhatIsLostAndTheCellsToRunAgain() throws IOException {
    kernel.run("record Box(int x) {}");
    int number = kernel.run("0").outputs().get(0).get("execution_count").asInt();
    kernel.run("var box = new Box(1); int size = box.x();");
    kernel.run("List<Box> boxes = List.of(box);");

    Cell change = kernel.run("record Box(int x, int y) {}");

    assertThat(change.text())
        .contains(
            "box and boxes", "run cells [%s] and [%s] again".formatted(number + 1, number + 2));
    assertThat(kernel.run("box").plainError()).contains("run cell [" + (number + 1) + "] again");
    assertThat(kernel.run("size").text()).isEqualTo("1");
    assertThat(kernel.run("record Box(long x) {} var box = new Box(2);").outputs()).isEmpty();
  }

  @Test
  void failedFirstDeclarationLeavesNoZeroBehind() throws IOException {
    kernel.run("int never = sequence(0).solve().length();");

    assertThat(kernel.run("never").plainError()).contains("never has no value");
    assertThat(kernel.run("int never = 1; never").text()).isEqualTo("1");
  }

  @Test
  void stoppedRedeclarationLeavesTheEarlierValue() throws IOException {
    kernel.run("var best = sequence(23).solve();");

    kernel.runAndStop("var best = " + Workspace.ENDLESS + ".solve();");

    assertThat(kernel.run("best.length()").text()).isEqualTo("6");
  }

  @Test
  void methodThatLacksANameSaysSoAndRunsOnceItIsThere() throws IOException {
    assertThat(kernel.run("int early() { return laterOn(); }").text())
        .contains("early cannot run yet");
    assertThat(kernel.run("early()").plainError()).contains("laterOn");
    assertThat(kernel.run("int laterOn() { return 9; } early()").text()).isEqualTo("9");
  }
}
