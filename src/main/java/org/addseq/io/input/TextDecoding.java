package org.addseq.io.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.addseq.core.Phrase;
import org.addseq.core.Refusal;

/** Turns the bytes of a text file into text, in whichever encoding an editor chose. */
public final class TextDecoding {
  private static final int HEAD_BYTES = 512;
  private static final Pattern WORKBOOK =
      Pattern.compile(
          "PK\\x03\\x04|\\xD0\\xCF\\x11\\xE0|(?:\\xEF\\xBB\\xBF)?\\s*<(?i:\\?xml|html|!doctype|table)");
  private static final Pattern DOCUMENT = Pattern.compile("\\{\\\\rtf|%PDF-");
  private static final Pattern BINARY = Pattern.compile("[\\x00-\\x08\\x0E-\\x1F]");
  private static final Pattern JSON_OBJECT = Pattern.compile("[\\s\\[]*+\\{\\s*+\"[^\"]*+\"\\s*+:");
  private static final Pattern SAVED = Pattern.compile("\"format\"\\s*+:\\s*+\"addseq(-tradeoff)?");

  private TextDecoding() {}

  /** Returns the text of a file, and refuses a file of any other kind. */
  static String text(byte[] bytes, String name) {
    String head = head(bytes);
    if (WORKBOOK.matcher(head).lookingAt()) {
      throw workbook(name);
    }
    String text = decode(bytes);
    // DOS programs end a file with Ctrl-Z.
    text = text.endsWith("\u001A") ? text.substring(0, text.length() - 1) : text;
    if (DOCUMENT.matcher(head).lookingAt() || BINARY.matcher(text).find()) {
      throw new IllegalArgumentException(
          name + " is not plain text: save it as CSV or as plain text.");
    }
    return text;
  }

  /** JSON is read only where it is a list, as nothing says which field holds the targets. */
  static void requireNoJsonObject(String text, String name) {
    if (JSON_OBJECT.matcher(text).lookingAt()) {
      Matcher saved = SAVED.matcher(text);
      if (saved.find()) {
        String load = saved.group(1) == null ? "load" : "loadTradeoff";
        throw Refusal.of(
            "%s is a result that addseq saved: open its file %s.",
            name, Phrase.inJava("with " + load + "(path)", "in a notebook"));
      }
      throw new IllegalArgumentException(
          name + " is JSON with named fields: give only the list of numbers, as in [23, 41].");
    }
  }

  static IllegalArgumentException workbook(String name) {
    return new IllegalArgumentException(
        name + " is a workbook or a formatted document: save it as CSV, and read that file.");
  }

  /** Returns the characters without a byte-order mark. */
  public static String decode(byte[] bytes) {
    String text = decode(bytes, head(bytes));
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private static String head(byte[] bytes) {
    return new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), ISO_8859_1);
  }

  private static String decode(byte[] bytes, String head) {
    if (head.startsWith("\u00FF\u00FE\0\0") || head.startsWith("\0\0\u00FE\u00FF")) {
      return new String(bytes, Charset.forName("UTF-32"));
    }
    // Without a mark, UTF-16 shows in the zero byte of every ASCII character.
    int zero = head.indexOf('\0');
    if (head.startsWith("\u00FE\u00FF") || (zero % 2 == 0 && !head.startsWith("\u00FF\u00FE"))) {
      return wide(bytes, head, UTF_16BE);
    }
    if (head.startsWith("\u00FF\u00FE") || zero > 0) {
      return wide(bytes, head, UTF_16LE);
    }
    String text = new String(bytes, UTF_8);
    return text.contains("\uFFFD") ? new String(bytes, Charset.forName("windows-1252")) : text;
  }

  /** Leaves the zero bytes in, to be refused as binary, if they are too few for UTF-16. */
  private static String wide(byte[] bytes, String head, Charset charset) {
    boolean marked = head.charAt(0) >= '\u00FE';
    long zeros = head.chars().filter(c -> c == 0).count();
    return new String(bytes, marked || zeros > head.length() / 4 ? charset : ISO_8859_1);
  }
}
