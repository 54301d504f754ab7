package org.addseq.kernel.shell;

import java.lang.instrument.ClassDefinition;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The agent that the jar's manifest names, which lets the kernel redefine loaded classes. */
public final class Redefiner {
  private static volatile @Nullable Instrumentation instrumentation;

  private Redefiner() {}

  /** The JVM calls this before main, when it is started with -jar. */
  public static void agentmain(String arguments, Instrumentation granted) {
    instrumentation = granted;
  }

  /** Redefines all of the classes or, if the JVM refuses one, none; says which. */
  static boolean redefine(List<ClassDefinition> classes) {
    Instrumentation granted = instrumentation;
    if (granted == null) {
      return false;
    }
    try {
      granted.redefineClasses(classes.toArray(new ClassDefinition[0]));
      return true;
    } catch (ClassNotFoundException
        | UnmodifiableClassException
        | UnsupportedOperationException
        | LinkageError refusal) {
      return false;
    }
  }
}
