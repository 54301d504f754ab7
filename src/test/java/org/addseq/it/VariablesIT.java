package org.addseq.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import java.util.stream.LongStream;
import org.addseq.it.Kernel.Cell;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Variables keep their values, whatever is declared later. */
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
    "var s = sequence(15); → var s = s.solve(); → s.length() shows 5",
    "Enum<?> any = Engine.AUTO; NumericColumn<?> column = IntColumn.create(\"c\", 1, 2); List<? super Long> sink = new ArrayList<Number>(); → any = Language.C; sink.add(3L); → any.name() + column.size() + sink shows C2[3]",
    "!class Files extends Missing {} → Files.exists(Path.of(\".\")) shows true",
    "var u = 5; var v = u + 1; → var u = v * 0.5; → u + \" \" + v shows 3.0 6",
    "IntUnaryOperator fac = i -> i < 2 ? 1 : i * fac.applyAsInt(i - 1); → fac.applyAsInt(5) shows 120",
    "Function<Integer, Integer> sum = i -> 0; → Function<Integer, Long> sum = i -> i < 1 ? 0 : i + sum.apply(i - 1); → sum.apply(4) shows 10",
    "var r = 7; → !Runnable r = () -> { r.run(); nothing(); }; → r shows 7",
    "var ws = List.of(3, 4); → int[] ws = IntStream.range(0, 2).map(i -> ws.get(i)).toArray(); → ws[1] shows 4",
    "interface Named { default int id() { return 8; } } record Cat() implements Named {} record Dog() implements Named {} → var pet = true ? new Cat() : new Dog(); → pet.id() shows 8",
    "var mixed = List.of(1, 2.5); → var mixed = List.of(1, \"a\"); → var mixed = mixed.size(); → mixed shows 2",
    "int w = 1; → var inside = new Object() { int x = w; }; → String w = \"\"; → import java.net.*; → inside.x shows 1",
    "var span = Duration.ofDays(1); → Duration longer() { return null; } → record Duration(int days) {} → import java.time.Duration; → span.toHours() + \" \" + new Duration(2) shows 24 Duration[days=2]",
    "int caf\\u00e9 = 1; → int café = café + 1; → int caf\\u00e9 = 5; → café shows 5",
    "IntSupplier made() { return () -> 1; } → var first = made(); → IntSupplier made() { return () -> 2; } → first.getAsInt() + \" \" + made().getAsInt() shows 1 2",
    "Object anon() { return new Object() { public String toString() { return \"old\"; } }; } → var thing = anon(); → Object anon() { return new Object() { public String toString() { return \"new\"; } }; } → thing + \" \" + anon() shows old new",
    "int step(int i) { return 1; } → IntUnaryOperator via = i -> step(i); → int step(int i) { return IntStream.of(i).map(j -> j + 1).sum(); } → int step(int i) { return IntStream.of(i).map(j -> j + 2).sum(); } → via.applyAsInt(5) shows 7",
    "class Sure { void f() { assert true; } } → var sure = new Sure(); → class Sure { void f() { assert true; } } → sure instanceof Sure shows true",
  };

  @AutoClose private static Kernel kernel;

  @BeforeAll
  static void start() throws IOException {
    kernel = Kernel.start();
    kernel.run("import java.util.function.*;");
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

  /** More seeds are asked for with -Daddseq.histories=100. */
  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("addseq.histories", 1));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void randomHistoryAgreesWithAPlainMap(long seed) throws IOException {
    CellHistory history = new CellHistory(seed);
    StringBuilder cells = new StringBuilder();
    try (Kernel fresh = Kernel.start()) {
      fresh.run(CellHistory.FIRST_CELL);
      for (int i = 0; i < 50; i++) {
        String code = history.next();
        cells.append('\n').append(code);
        Cell cell = fresh.run(code.replaceFirst("^!", ""));
        assertThat(cell.error().isEmpty())
            .as("%s\n%s", cells, cell.plainError())
            .isEqualTo(!code.startsWith("!"));

        Map<String, Integer> expected = history.expected();
        Cell probe = fresh.run("java.util.List.of(" + String.join(", ", expected.keySet()) + ")");
        assertThat(probe.text())
            .as("%s\n%s", cells, probe.plainError())
            .endsWith(expected.values().toString());
      }
    }
  }

  @Test
  void objectOutlivesItsClassAndTheCellsToRunAgainAreNamed() throws IOException {
    kernel.run("record Box(int x) {}");
    int number = kernel.run("0").outputs().get(0).get("execution_count").asInt();
    kernel.run("var box = new Box(1); int size = box.x();");
    kernel.run("List<Box> boxes = List.of(box);");

    Cell change = kernel.run("record Box(int x, int y) {}");

    assertThat(change.text())
        .contains(
            "box and boxes", "run cells [%s] and [%s] again".formatted(number + 1, number + 2));
    assertThat(kernel.run("box.x() + \" \" + box").text())
        .contains("box keeps its value", "run cell [" + (number + 1) + "] again")
        .endsWith("1 Box[x=1]");
    assertThat(kernel.run("Box other = box;").text()).contains("box keeps its value");
    assertThat(kernel.run("size").text()).isEqualTo("1");
    assertThat(kernel.run("record Box(long x) {} var box = new Box(2);").outputs()).isEmpty();
  }

  @Test
  void objectOutlivesAClassThatCanNoLongerBeNamed() throws IOException {
    kernel.run("record Pair<T>(T x) {} var pair = new Pair<>(1);");
    kernel.run("record Pair(int x, int y) {}");
    kernel.run("import java.text.*;");

    assertThat(kernel.run("pair").text()).endsWith("Pair[x=1]");
  }

  @Test
  void errorNamesTheVariableAsTheUserDid() throws IOException {
    assertThat(kernel.run("var nil = null;").plainError()).contains("nil").doesNotContain("$");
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
