package org.addseq.kernel;

import io.github.spencerpark.jupyter.kernel.BaseKernel;
import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import io.github.spencerpark.jupyter.kernel.display.RenderContext;
import io.github.spencerpark.jupyter.kernel.display.mime.MIMEType;
import java.util.concurrent.Executor;
import java.util.function.Predicate;
import org.addseq.view.Output;

/** Translates displays into IJava's terms. */
final class IJavaDisplays {
  private IJavaDisplays() {}

  /** Has the kernel render each of our types by way of the runner. */
  static void register(BaseKernel kernel, Executor runner) {
    var host = kernel.getRenderer();
    Renderers<RenderContext> renderers =
        (type, renderer, forms) ->
            host.createRegistration(type).preferring(forms).register(renderer::accept);
    renderers.registerAll(
        (piece, context) -> context.getOutputContainer().assign(data(piece, wanted(context))),
        (piece, context) -> kernel.display(data(piece, wanted(context))),
        runner);
  }

  static DisplayData data(Output piece) {
    return data(piece, type -> true);
  }

  static DisplayData data(String id, Output piece) {
    DisplayData data = data(piece);
    data.setDisplayId(id);
    return data;
  }

  private static DisplayData data(Output piece, Predicate<String> wanted) {
    DisplayData data = new DisplayData(piece.text());
    Pieces.copy(piece, wanted, data::putData, data::putMetaData);
    return data;
  }

  private static Predicate<String> wanted(RenderContext context) {
    return type -> context.wantsDataRenderedAs(MIMEType.parse(type));
  }
}
