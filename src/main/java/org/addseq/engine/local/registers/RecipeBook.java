package org.addseq.engine.local.registers;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.addseq.core.Given;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.engine.RelativeCosts;
import org.addseq.engine.local.registers.Recipe.Term;
import org.addseq.engine.run.WorkMeter;

/** A recipe for each target and each word that they need. Recipes read inputs and smaller words. */
final class RecipeBook {
  private static final int MOST_SPARE_INPUTS = 64;
  private static final long WORK_PER_WORD = 400;
  private static final long WORK_PER_STEP = 110;

  /** What the books of one run have in common. */
  private record Setting(
      Goal goal,
      RelativeCosts costs,
      NavigableMap<Word, Given> inputs,
      List<Word> targets,
      SplittableRandom random,
      WorkMeter meter) {}

  private final Setting setting;
  private final NavigableMap<Word, Recipe> recipes;

  private RecipeBook(Setting setting, NavigableMap<Word, Recipe> recipes) {
    this.setting = setting;
    this.recipes = recipes;
  }

  /** Reads a sequence that holds the targets, whatever its temporaries, unless time runs out. */
  static Optional<RecipeBook> of(
      Goal goal, Sequence sequence, SplittableRandom random, WorkMeter meter) {
    NavigableMap<Word, Given> inputs = new TreeMap<>(Map.of(Word.ONE, Given.ONE));
    sequence.given().forEach(power -> inputs.put(new Word(power.value()), power));
    goal.given().stream()
        .filter(power -> !goal.limitsDepth() || power.depth() == 0)
        .limit(MOST_SPARE_INPUTS)
        .forEach(power -> inputs.put(new Word(power.value()), power));
    List<Integer> outputs = goal.outputs(sequence);
    Word[] elements = Word.of(sequence);
    List<Word> targets = outputs.stream().map(i -> elements[i]).toList();
    RecipeBook book =
        new RecipeBook(
            new Setting(goal, RelativeCosts.of(goal.weights()), inputs, targets, random, meter),
            new TreeMap<>());
    BitSet words = words(sequence, outputs);
    for (int i = words.nextSetBit(sequence.inputs()); i >= 0; i = words.nextSetBit(i + 1)) {
      if (meter.isOverdue()) {
        return Optional.empty();
      }
      book.copy(sequence, elements, i, words);
    }
    book.dropUnused();
    return Optional.of(book);
  }

  /** Returns the elements that do more than pass from one step into the next. */
  private static BitSet words(Sequence sequence, List<Integer> outputs) {
    BitSet words = new BitSet();
    BitSet continued = new BitSet();
    words.set(0, sequence.inputs());
    outputs.forEach(words::set);
    for (int i = sequence.inputs(); i < sequence.size(); i++) {
      (continued.get(sequence.left(i)) ? words : continued).set(sequence.left(i));
      if (!sequence.isSquarer(i)) {
        words.set(sequence.right(i));
      }
    }
    return words;
  }

  private void copy(Sequence sequence, Word[] elements, int element, BitSet words) {
    List<Integer> steps = new ArrayList<>(List.of(element));
    int start = sequence.left(element);
    for (; !words.get(start); start = sequence.left(start)) {
      steps.add(start);
    }
    Collections.reverse(steps);
    List<Term> terms = new ArrayList<>();
    int doublings = 0;
    for (int step : steps) {
      if (sequence.isSquarer(step)) {
        doublings++;
      } else {
        terms.add(
            new Term(doublings, elements[sequence.right(step)], sequence.isSubtraction(step)));
        doublings = 0;
      }
    }
    Word word = elements[element];
    Recipe recipe = new Recipe(elements[start], terms, doublings);
    if (!setting.inputs.containsKey(word)) {
      boolean ascends = recipe.words().stream().allMatch(other -> mayRead(word, other));
      recipes.put(word, ascends ? recipe : find(word, wordsFor(word)));
    }
  }

  /** Returns the ways to run the recipes. Under a depth limit, one target can run backwards. */
  List<StepGraph> graphs() {
    StepGraph graph = new StepGraph(setting.inputs);
    recipes.forEach(graph::make);
    graph.finish(setting.targets);
    Goal goal = setting.goal;
    List<StepGraph> graphs =
        graph.depth() > goal.maxDepth()
                && setting.targets.size() == 1
                && setting.inputs.size() == 1
                && !goal.subtraction()
            ? List.of(graph, graph.transposed(setting.targets.get(0)))
            : List.of(graph);
    setting.meter.count(
        WORK_PER_WORD * (recipes.size() + setting.targets.size())
            + WORK_PER_STEP * graph.size() * graphs.size());
    return graphs;
  }

  /**
   * Returns a book in which one word is made anew, perhaps with new words and without an old one.
   */
  RecipeBook neighbour() {
    if (recipes.isEmpty()) {
      return this;
    }
    SplittableRandom random = setting.random;
    RecipeBook next = new RecipeBook(setting, new TreeMap<>(recipes));
    List<Word> all = new ArrayList<>(recipes.keySet());
    Word focus = longer(pick(all), pick(all));
    List<Word> read = new ArrayList<>(new HashSet<>(recipe(focus).words()));
    Word banned = random.nextInt(3) == 0 ? Word.ONE : pick(read);
    List<Word> allowed = random.nextBoolean() ? wordsFor(focus) : ownWordsAndOneMore(focus, read);
    allowed.removeIf(word -> word.equals(banned) && !setting.inputs.containsKey(word));
    for (int guesses = random.nextInt(3); guesses > 0; guesses--) {
      BigInteger value = WordProposals.next(focus, allowed, random);
      if (value.signum() > 0 && value.compareTo(focus.value) < 0) {
        allowed.add(0, next.learn(new Word(value), allowed));
      }
    }
    next.recipes.put(focus, find(focus, allowed));
    if (recipes.containsKey(banned) && random.nextInt(3) == 0) {
      next.doWithout(banned);
    }
    next.dropUnused();
    return next;
  }

  private List<Word> ownWordsAndOneMore(Word word, List<Word> read) {
    List<Word> words = new ArrayList<>(read);
    words.add(pick(wordsFor(word)));
    words.addAll(setting.inputs.keySet());
    return words;
  }

  private Word learn(Word word, List<Word> others) {
    if (!setting.inputs.containsKey(word) && !recipes.containsKey(word)) {
      recipes.put(word, find(word, setting.random.nextBoolean() ? others : wordsFor(word)));
    }
    return word;
  }

  private void doWithout(Word banned) {
    for (Map.Entry<Word, Recipe> entry : recipes.tailMap(banned, false).entrySet()) {
      if (entry.getValue().words().contains(banned) && !setting.meter.isOverdue()) {
        List<Word> others = wordsFor(entry.getKey());
        others.remove(banned);
        entry.setValue(find(entry.getKey(), others));
      }
    }
  }

  private void dropUnused() {
    Set<Word> needed = new HashSet<>(setting.targets);
    for (var entries = recipes.descendingMap().entrySet().iterator(); entries.hasNext(); ) {
      Map.Entry<Word, Recipe> entry = entries.next();
      if (needed.contains(entry.getKey())) {
        needed.addAll(entry.getValue().words());
      } else {
        entries.remove();
      }
    }
  }

  private Recipe find(Word word, List<Word> others) {
    List<Word> readable = others.stream().filter(other -> mayRead(word, other)).toList();
    return RecipeFinder.find(
        setting.goal, setting.costs, word, readable, setting.random, setting.meter);
  }

  private boolean mayRead(Word word, Word other) {
    return other.compareTo(word) < 0 || setting.inputs.containsKey(other);
  }

  private List<Word> wordsFor(Word word) {
    List<Word> words = new ArrayList<>(recipes.headMap(word).keySet());
    words.addAll(setting.inputs.keySet());
    Collections.rotate(words, setting.random.nextInt(words.size()));
    return words;
  }

  private Recipe recipe(Word word) {
    return requireNonNull(recipes.get(word));
  }

  private Word longer(Word a, Word b) {
    return recipe(a).terms().size() >= recipe(b).terms().size() ? a : b;
  }

  private Word pick(List<Word> words) {
    return words.get(setting.random.nextInt(words.size()));
  }
}
