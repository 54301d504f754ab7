package org.addseq.engine.search;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.addseq.engine.run.Branches;
import org.addseq.engine.run.BudgetedSubtrees;
import org.addseq.engine.run.Effort;
import org.jspecify.annotations.Nullable;

/**
 * A {@link BackwardSearch} for one question, cut into tasks. The tasks of a wave read one memo of
 * prefix prices, and what they learn joins it after the wave.
 *
 * <p>A task gives up at a prefix that takes long to price, which would hold up the wave and which
 * its neighbours are likely to meet too. That prefix then gets a search of this kind, first.
 */
final class SubtreeSearch {
  /** A prefix may take as long as so many of the shortest tasks, since giving up wastes that. */
  private static final int TASKS_PER_PREFIX = 4;

  /** Or this part of the work so far, which is little beside a wave on dozens of workers. */
  private static final int PREFIXES_IN_WORK = 512;

  private static final long LONGEST_PREFIX = Effort.SECOND;
  private static final long WORK_PER_SET = 200;
  private static final long WORK_PER_LEARNED_INT = 5;

  /** One task may hold this part of the memory for sets. */
  private static final int PARTS_OF_SETS = 4;

  private record Walked(
      Answer answer, @Nullable Question unpriced, PackedNumbers learned, @Nullable ElementSets sets)
      implements Serializable {}

  /** Takes the memory for the sets that a task collects, or −1 if it collects none. */
  private record Tree(
      Workspace workspace,
      PrefixMemo memo,
      Question question,
      BranchingStrategy strategy,
      long longestPrefix,
      long bytesOfSets)
      implements BudgetedSubtrees.Tree<Walked> {
    @Override
    public Walked walk(Branches branches, Effort effort) {
      PrefixPrices prefixes = new PrefixPrices(workspace.prices, memo, longestPrefix);
      ElementSets sets = bytesOfSets < 0 ? null : new ElementSets(bytesOfSets);
      Answer answer =
          workspace.search(
              prefixes,
              search -> search.collecting(sets).ask(question, strategy, branches, effort));
      return new Walked(answer, prefixes.unanswered(), prefixes.learned(), sets);
    }

    @Override
    public long bytes() {
      return workspace.bytes(strategy) + bytesOfSets;
    }
  }

  private final Knowledge knowledge;
  private final Question question;
  private final BranchingStrategy strategy;
  private final Wanted wanted;
  private final long shortestTask;
  private BudgetedSubtrees subtrees;
  private int snapshot;
  private long spent;
  private @Nullable SubtreeSearch prefix;

  SubtreeSearch(
      Knowledge knowledge,
      Question question,
      BranchingStrategy strategy,
      Wanted wanted,
      long shortestTask) {
    this(knowledge, question, strategy, wanted, shortestTask, knowledge.takeSnapshot());
  }

  private SubtreeSearch(
      Knowledge knowledge,
      Question question,
      BranchingStrategy strategy,
      Wanted wanted,
      long shortestTask,
      int snapshot) {
    this.knowledge = knowledge;
    this.question = question;
    this.strategy = strategy;
    this.wanted = wanted;
    this.shortestTask = shortestTask;
    subtrees = new BudgetedSubtrees(shortestTask);
    this.snapshot = snapshot;
  }

  /** Runs a wave, and returns the answer if that ends the search. */
  Optional<Answer> step(Effort effort) {
    long before = effort.spent();
    Optional<Answer> answer = prefix == null ? wave(effort) : price(prefix, effort);
    spent += effort.spent() - before;
    return answer;
  }

  private Optional<Answer> price(SubtreeSearch search, Effort effort) {
    Optional<Answer> answer = search.step(effort);
    if (answer.isPresent() && answer.get() != Answer.Without.UNKNOWN) {
      PrefixPrices.note(search.question, answer.get(), knowledge.memo);
      prefix = null;
      return Optional.empty();
    }
    return answer;
  }

  private Optional<Answer> wave(Effort effort) {
    if (knowledge.snapshot(snapshot).isEmpty()) {
      snapshot = knowledge.newestSnapshot();
      subtrees = new BudgetedSubtrees(shortestTask);
    }
    ElementSets sets = wanted.sets();
    Tree tree =
        new Tree(
            knowledge.snapshot(snapshot).orElseThrow(),
            knowledge.memo,
            question,
            strategy,
            longestPrefix(),
            sets == null ? -1 : sets.mostBytes / PARTS_OF_SETS);
    List<PackedNumbers> learned = new ArrayList<>();
    List<Walked> endings = new ArrayList<>();
    subtrees.wave(
        tree,
        effort,
        walked -> {
          learned.add(walked.learned);
          if (sets != null) {
            effort.spend(WORK_PER_SET * sets.addAll(requireNonNull(walked.sets)));
          }
          if (walked.answer != Answer.Without.NONE) {
            endings.add(walked);
          }
          return endings.isEmpty() && !wanted.lacksRoom() && !effort.isSpent();
        });
    for (PackedNumbers entries : learned) {
      knowledge.memo.putAll(entries);
      effort.spend(WORK_PER_LEARNED_INT * entries.count());
    }
    if (wanted.lacksRoom()) {
      return Optional.of(Answer.Without.UNKNOWN);
    }
    if (endings.isEmpty()) {
      return subtrees.isExhausted() ? Optional.of(Answer.Without.NONE) : Optional.empty();
    }
    return judge(endings.get(0), learned.size() == 1, effort);
  }

  /** Takes the task that ended a wave. It stays open. */
  private Optional<Answer> judge(Walked last, boolean ledWave, Effort effort) {
    if (last.answer instanceof Answer.Found) {
      // It leads a wave once all earlier branches have failed.
      return wanted.isFirst() && !ledWave ? Optional.empty() : Optional.of(last.answer);
    }
    if (effort.isSpent()) {
      return Optional.empty();
    }
    if (last.unpriced == null) {
      return Optional.of(Answer.Without.UNKNOWN);
    }
    prefix =
        new SubtreeSearch(knowledge, last.unpriced, strategy, Wanted.ANY, shortestTask, snapshot);
    return Optional.empty();
  }

  private long longestPrefix() {
    long share = Math.min(LONGEST_PREFIX, spent / PREFIXES_IN_WORK);
    return Math.max(TASKS_PER_PREFIX * shortestTask, share);
  }
}
