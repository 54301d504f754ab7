package org.addseq.engine.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.addseq.core.Goal;
import org.addseq.engine.start.Restatement;

/**
 * A goal without each mix of its options. Their sequences serve it too, so an option seldom makes a
 * result worse. Their bounds do not hold for it.
 */
final class RelatedGoals {
  private RelatedGoals() {}

  /**
   * Returns the goal and then those with ever fewer options, each with those that lack one more.
   */
  static Map<Goal, List<Restatement>> of(Goal first) {
    Map<Goal, List<Restatement>> related = new LinkedHashMap<>();
    List<Goal> goals = new ArrayList<>(List.of(first));
    for (int i = 0; i < goals.size(); i++) {
      related.computeIfAbsent(goals.get(i), RelatedGoals::withOneOptionFewer).stream()
          .map(Restatement::simpler)
          .filter(goal -> !goals.contains(goal))
          .forEach(goals::add);
    }
    return related;
  }

  private static List<Restatement> withOneOptionFewer(Goal goal) {
    List<Restatement> fewer = new ArrayList<>();
    if (goal.subtraction()) {
      Restatement.withoutSubtraction(goal).ifPresent(fewer::add);
    }
    if (!goal.given().isEmpty()) {
      Restatement.withoutGiven(goal).ifPresent(fewer::add);
    }
    if (goal.hasOrder()) {
      Restatement.withoutOrder(goal, goal.targets()).ifPresent(fewer::add);
    }
    return fewer;
  }
}
