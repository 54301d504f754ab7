package org.addseq.cli.solve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.addseq.kernel.StatusLine;

/**
 * Which of the standard streams a person is at.
 *
 * @param isTerminal tests a file descriptor
 */
record Terminal(IntPredicate isTerminal) {
  static final Terminal SYSTEM = new Terminal(Terminal::askTheShell);
  private static final int WIDTH = 79;

  /** Java cannot tell one stream from another. Where there is no sh, it speaks for all three. */
  private static boolean askTheShell(int descriptor) {
    try {
      Process test = new ProcessBuilder("sh", "-c", "test -t " + descriptor).inheritIO().start();
      return test.onExit().join().exitValue() == 0;
    } catch (IOException noShell) {
      return hasConsole();
    }
  }

  /** JDK 22 to 24 give a console even to a pipe, and a method to tell. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    var console = System.console();
    try {
      return console != null && (boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJdk22) {
      return true;
    }
  }

  boolean isInput() {
    return isTerminal.test(0);
  }

  /** Results are UTF-8 whatever the locale, but a Windows console has a code page of its own. */
  PrintWriter output() {
    return System.getProperty("os.name").startsWith("Windows") && hasConsole()
        ? requireNonNull(System.console()).writer()
        : new PrintWriter(new FileOutputStream(FileDescriptor.out), true, UTF_8);
  }

  /** Returns a line that rewrites itself, or nothing at all if standard error is no terminal. */
  StatusLine statusLine(PrintWriter err) {
    Supplier<Boolean> watched = Suppliers.memoize(() -> isTerminal.test(2));
    return new StatusLine() {
      @Override
      public void show(String status) {
        if (watched.get()) {
          // A line that wraps could not be written over.
          err.printf("\r%-" + WIDTH + "." + WIDTH + "s\r", status.replace(" · ", "; ")).flush();
        }
      }

      @Override
      public void hide() {
        show("");
      }
    };
  }
}
