package org.addseq.engine.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.engine.run.Branches;
import org.addseq.engine.run.Effort;
import org.addseq.teach.WrittenChain;
import org.addseq.testing.PlantedChains;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds the walk to one graph, which must pass every bound. A free walk hides a mild fault, because
 * another shortest chain survives it.
 */
class GraphReplayTest {
  /** The first has a pair beside a double, and the second a debt that is only just enough. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 2 3 6 12 24 48 96 192 195 291 384 675 1350 2700 5400 10800 21600 43200 86400 172800 345600 345795",
        "1 2 4 8 16 32 64 128 256 512 513 1026 2052 4104 8208 12312 20520 41040 82080 164160 328320 340632 681264 681777"
      })
  void aGraphAtTheEdgeOfARulePasses(String elements) {
    List<BigInteger> list = Stream.of(elements.split(" ")).map(BigInteger::new).toList();
    Goal goal = Goal.of(List.of(list.get(list.size() - 1)));
    assertPasses(new WrittenChain(goal, list).usedSteps());
  }

  @ParameterizedTest
  @CsvSource({"14, 3, 500", "20, 4, 150", "24, 5, 30", "40, 4, 30", "63, 3, 20", "64, 4, 10"})
  void plantedGraphsPass(int bits, int smallSteps, int count) {
    Random random = new Random(bits);
    Stream.generate(() -> PlantedChains.draw(random, bits, smallSteps).chain())
        .filter(chain -> new ReducedGraph(chain).keepsTheRules())
        .limit((long) count * Integer.getInteger("replay.rounds", 1))
        .forEach(GraphReplayTest::assertPasses);
  }

  private static void assertPasses(Sequence chain) {
    ReducedGraph graph = new ReducedGraph(chain);
    assertThat(graph.keepsTheRules()).isTrue();
    Sequence found =
        new HeldWalk(chain.value(chain.size() - 1), chain.length(), graph.vertices()).run().chain();
    assertThat(found).as("%s", chain).isNotNull();
    assertThat(found.length()).isLessThanOrEqualTo(chain.length());
  }

  /** Unlike the walk that proves, it asks the equation at every vertex, whatever the slack. */
  private static final class HeldWalk extends GraphWalk {
    private static final int EQUATION_WORK = 100_000;

    private final List<BigInteger> vertices;
    private final TailEquation equation;

    HeldWalk(BigInteger target, int length, List<BigInteger> vertices) {
      super(target, length, spare -> 1, Branches.all(), Effort.standard());
      this.vertices = vertices;
      equation = new TailEquation(target, prefix);
    }

    @Override
    Next visit(int steps, int owed, int debt, double slack) {
      boolean passes =
          prefix.top < vertices.size()
              && IntStream.rangeClosed(0, prefix.top)
                  .allMatch(i -> prefix.value[i] == vertices.get(i).longValue())
              && (prefix.isDouble[prefix.top] || !prefix.hasBetterPairForTop())
              && equation.mayHold(steps, owed, debt, EQUATION_WORK);
      return passes ? Next.DESCEND : Next.SKIP;
    }
  }
}
