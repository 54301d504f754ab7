package org.addseq.kernel;

import java.util.function.Predicate;
import org.addseq.view.Output;
import org.dflib.jjava.jupyter.Extension;
import org.dflib.jjava.jupyter.channels.Loop;
import org.dflib.jjava.jupyter.kernel.BaseKernel;
import org.dflib.jjava.jupyter.kernel.display.DisplayData;
import org.dflib.jjava.jupyter.kernel.display.RenderContext;
import org.dflib.jjava.jupyter.kernel.display.mime.MIMEType;

/** Brings addseq into JJava, which finds this class when the library joins its class path. */
public final class JJavaExtension implements Extension {
  /** Called by JJava. */
  public JJavaExtension() {}

  @Override
  public void install(BaseKernel kernel) {
    Startup.quietLibraries();
    kernel.evalRaw(Startup.imports());
    // JJava loads an extension apart from the cells, so these classes are not the ones they use.
    kernel.evalRaw(JJavaExtension.class.getName() + ".attach();");
  }

  /** Turns on displays and progress. It is public because the kernel compiles a call to it. */
  public static void attach() {
    BaseKernel kernel = BaseKernel.notebookKernel();
    var host = kernel.getRenderer();
    Renderers<RenderContext> renderers =
        (type, renderer, forms) ->
            host.createRegistration(type).preferring(forms).register(renderer::accept);
    renderers.registerAll(
        (piece, context) -> context.getOutputContainer().assign(data(piece, wanted(context))),
        (piece, context) -> kernel.display(data(piece, wanted(context))),
        Renderers.stoppable(Loop.class, kernel::evalRaw));
    ProgressWatcher.install(
        new UpdatedLine(
            (id, piece) -> kernel.display(data(id, piece)),
            (id, piece) -> kernel.getIO().display.updateDisplay(data(id, piece))));
  }

  private static Predicate<String> wanted(RenderContext context) {
    return type -> context.wantsDataRenderedAs(MIMEType.parse(type));
  }

  private static DisplayData data(String id, Output piece) {
    DisplayData data = data(piece, type -> true);
    // The signature of setDisplayId differs between JJava's releases.
    data.putTransientData("display_id", id);
    return data;
  }

  private static DisplayData data(Output piece, Predicate<String> wanted) {
    DisplayData data = new DisplayData(piece.text());
    Pieces.copy(piece, wanted, data::putData, data::putMetaData);
    return data;
  }
}
