package org.addseq.kernel.shell;

import java.lang.instrument.Instrumentation;
import org.jspecify.annotations.Nullable;

/** The agent that the jar's manifest names, which lets the kernel redefine loaded classes. */
public final class Redefiner {
  @SuppressWarnings("UnusedVariable")
  private static volatile @Nullable Instrumentation instrumentation;

  private Redefiner() {}

  /** The JVM calls this before main, when it is started with -jar. */
  public static void agentmain(String arguments, Instrumentation granted) {
    instrumentation = granted;
  }
}
