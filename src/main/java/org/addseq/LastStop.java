package org.addseq;

import com.google.common.base.Suppliers;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.addseq.core.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what the work that was last stopped had reached. Where guarded work nests, the outermost
 * guard has the last word, as it knows the problem that the user asked about.
 */
final class LastStop {
  private static volatile @Nullable Supplier<Solution> last;

  private LastStop() {}

  /** Runs a solve. If it is stopped, {@code reached} must say at once how far it got. */
  static <T> T whileSolving(Problem problem, Supplier<Attempt> reached, Supplier<T> work) {
    try {
      return work.get();
    } catch (CancellationException stop) {
      Attempt attempt = reached.get();
      // The attempt may still lack its first sequence, which is built only if someone asks.
      last = Suppliers.memoize(() -> new Solution(problem, finishUninterrupted(attempt)));
      throw stop;
    }
  }

  /** Runs work that follows a solve. A stop then keeps the answer. */
  static <T> T afterSolving(Problem problem, Outcome answer, Supplier<T> work) {
    try {
      return work.get();
    } catch (CancellationException stop) {
      Solution solution = new Solution(problem, answer);
      last = () -> solution;
      throw stop;
    }
  }

  /** Returns the same object until the next stop, which is how the kernel sees a new one. */
  static Solution solution() {
    Supplier<Solution> kept = last;
    if (kept == null) {
      throw new IllegalStateException(
          "No solve has been stopped: bestSoFar() returns what a search had found when you pressed the stop button.");
    }
    return kept.get();
  }

  static void forget() {
    last = null;
  }

  /** Works on another thread, since this one may still be interrupted, or be so again. */
  private static Outcome finishUninterrupted(Attempt attempt) {
    try {
      return CompletableFuture.supplyAsync(
              () -> {
                attempt.count();
                attempt.makeShallowest();
                return attempt.outcome();
              },
              task -> new Thread(task, "addseq-best-so-far").start())
          .join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
