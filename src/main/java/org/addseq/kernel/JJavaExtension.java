package org.addseq.kernel;

import java.util.function.Predicate;
import org.addseq.view.Displays;
import org.addseq.view.Output;
import org.addseq.view.page.CodeView;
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
    for (Class<?> type : Displays.types()) {
      kernel
          .getRenderer()
          .createRegistration(type)
          .preferring(Pieces.MIME_TYPES)
          .register(
              (value, context) -> {
                if (Thread.currentThread() instanceof Loop) {
                  Handoff.run(() -> render(kernel, value, context), kernel::evalRaw);
                } else {
                  render(kernel, value, context);
                }
              });
    }
    kernel
        .getRenderer()
        .createRegistration(String.class)
        .preferring(MIMEType.TEXT_MARKDOWN)
        .register((text, context) -> CodeView.of(text).ifPresent(code -> fill(context, code)));
    ProgressWatcher.install(
        new UpdatedLine(
            (id, piece) -> kernel.display(data(id, piece)),
            (id, piece) -> kernel.getIO().display.updateDisplay(data(id, piece))));
  }

  private static void render(BaseKernel kernel, Object value, RenderContext context) {
    fill(context, Pieces.render(value, piece -> kernel.display(data(piece, wanted(context)))));
  }

  private static void fill(RenderContext context, Output piece) {
    context.getOutputContainer().assign(data(piece, wanted(context)));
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
