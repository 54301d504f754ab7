package org.addseq.core;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The goals that a method's argument covers: those with no other features, up to a size.
 *
 * @param bits the most that a target may have, once it is reduced by any order
 */
public record Capability(Set<Feature> features, int bits, int targets) {
  private static final List<Feature> ALL = List.of(Feature.values());

  /** Returns the capability for these features at any size. */
  public static Capability of(Feature first, Feature... rest) {
    return new Capability(EnumSet.of(first, rest), Limits.BITS, Limits.TARGETS);
  }

  public Capability upToBits(int most) {
    return new Capability(features, most, targets);
  }

  public Capability upToTargets(int most) {
    return new Capability(features, bits, most);
  }

  public boolean covers(Goal goal) {
    return goal.targets().size() <= targets
        && lacking(goal).isEmpty()
        && (goal.largest().bitLength() <= bits
            || goal.reducedTargets().stream().allMatch(target -> target.bitLength() <= bits));
  }

  /**
   * Refuses a goal with a feature that is not covered.
   *
   * @param method fits "… does not allow for weights"
   */
  public void requireFeatures(Goal goal, String method) {
    Optional<Feature> lacking = lacking(goal);
    if (lacking.isPresent()) {
      throw Refusal.of(
          "%s does not allow for %s: leave that out, or use %s.",
          method, lacking.get(), Phrase.inJava("solve()", Setting.FORMAT.to("text")));
    }
  }

  private Optional<Feature> lacking(Goal goal) {
    for (Feature feature : ALL) {
      if (!features.contains(feature) && feature.isUsedBy(goal)) {
        return Optional.of(feature);
      }
    }
    return Optional.empty();
  }
}
