package org.addseq.kernel;

import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.addseq.view.Displays;
import org.addseq.view.Output;
import org.addseq.view.page.CodeView;

/**
 * Says how values are rendered, to IJava or to JJava, whose classes are alike but unrelated.
 *
 * @param <C> the kernel's context for rendering one value
 */
interface Renderers<C> {
  void register(Class<?> type, BiConsumer<Object, C> renderer, String... preferredForms);

  /** Returns a runner that takes a rendering off a stock kernel's loop, where no stop reaches. */
  static Executor stoppable(Class<? extends Thread> loop, Consumer<String> evaluate) {
    return rendering -> {
      if (loop.isInstance(Thread.currentThread())) {
        Handoff.run(rendering, evaluate);
      } else {
        rendering.run();
      }
    };
  }

  /** Registers our types and generated code. The runner picks the thread, and waits. */
  default void registerAll(
      BiConsumer<Output, C> fill, BiConsumer<Output, C> sendAhead, Executor runner) {
    BiConsumer<Object, C> inPieces =
        (value, context) ->
            fill.accept(Pieces.render(value, piece -> sendAhead.accept(piece, context)), context);
    BiConsumer<Object, C> ours =
        (value, context) -> runner.execute(() -> inPieces.accept(value, context));
    Displays.types().forEach(type -> register(type, ours, Pieces.MIME_TYPES));
    register(
        String.class,
        (text, context) -> CodeView.of((String) text).ifPresent(code -> fill.accept(code, context)),
        "text/markdown");
  }
}
