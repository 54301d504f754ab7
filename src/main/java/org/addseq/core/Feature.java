package org.addseq.core;

import java.util.function.Predicate;

/**
 * A way in which a goal can differ from the shortest chain for one number. Each component of {@link
 * Goal} has one, which a test ensures, so a solver refuses a new one until it names it.
 */
public enum Feature {
  SEVERAL_TARGETS("several targets", goal -> goal.targets().size() > 1),
  WEIGHTS("weights", goal -> !goal.weights().equals(Weights.UNIT)),
  DEPTH_LIMIT("a depth limit", Goal::limitsDepth),
  GIVEN_POWERS("given powers", goal -> !goal.given().isEmpty()),
  ORDER("an order", Goal::hasOrder),
  SUBTRACTION("subtraction", Goal::subtraction),
  TEMPORARY_LIMIT("a limit on temporaries", Goal::limitsTemporaries);

  private final String words;

  @SuppressWarnings("ImmutableEnumChecker") // The lambdas above hold no state.
  private final Predicate<Goal> test;

  Feature(String words, Predicate<Goal> test) {
    this.words = words;
    this.test = test;
  }

  public boolean isUsedBy(Goal goal) {
    return test.test(goal);
  }

  @Override
  public String toString() {
    return words;
  }
}
