package org.addseq.kernel.assist;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdk.jshell.SourceCodeAnalysis.Documentation;
import org.addseq.help.ApiEntry;
import org.addseq.help.ApiIndex;

/**
 * What JShell says that a name is: {@code Problem Problem.maxDepth(int depth)} for a method, {@code
 * p:Problem} for a variable, or a name alone for a type or an enum constant.
 */
record JShellSignature(String text) {
  private static final Pattern OUR_PACKAGE = Pattern.compile("\\borg\\.addseq\\.(?:core\\.)?");
  private static final Pattern METHOD = Pattern.compile("\\s(\\S+)\\.(\\w+)\\((.*)\\)");
  private static final Pattern TYPE_ARGUMENTS = Pattern.compile("<[^<>]*>");

  /** Newer JDKs print annotations, and a record's components before each of its members. */
  private static final Pattern NOISE = Pattern.compile("@[\\w.]+ |\\([^()]*\\)(?=\\.)");

  static JShellSignature of(Documentation found) {
    String signature = TrialSnippets.withoutScaffolding(found.signature());
    return new JShellSignature(NOISE.matcher(signature).replaceAll(""));
  }

  boolean isVariable() {
    return text.contains(":");
  }

  /** Returns the signature as Java would declare it. */
  String declaration() {
    int colon = text.indexOf(':');
    if (colon < 0) {
      return text;
    }
    String type = OUR_PACKAGE.matcher(text.substring(colon + 1)).replaceAll("");
    return type.replaceAll("\\bjava\\.lang\\.(?=[A-Z])", "") + " " + text.substring(0, colon);
  }

  /** Returns the entry that fits, if any does. For a variable, that is the one of its type. */
  List<ApiEntry> entries() {
    String plain = OUR_PACKAGE.matcher(text.substring(text.indexOf(':') + 1)).replaceAll("");
    Matcher method = METHOD.matcher(withoutTypeArguments(plain));
    if (method.find()) {
      List<String> types = parameterTypes(method.group(3));
      return ApiIndex.find(method.group(1), method.group(2)).stream()
          .filter(entry -> entry.parameterTypes().equals(types))
          .toList();
    }
    // Newer JDKs follow the name of a record with its components.
    String name = plain.replaceFirst("\\(.*", "");
    int dot = name.lastIndexOf('.');
    return ApiIndex.find(dot < 0 ? name : name.substring(0, dot), name.substring(dot + 1));
  }

  private static List<String> parameterTypes(String parameters) {
    return Pattern.compile(",\\s*")
        .splitAsStream(parameters)
        .filter(parameter -> !parameter.isEmpty())
        .map(parameter -> parameter.replaceAll("\\w+\\.(?=\\w)|\\s\\w+$", ""))
        .toList();
  }

  private static String withoutTypeArguments(String signature) {
    String shorter = TYPE_ARGUMENTS.matcher(signature).replaceAll("");
    return shorter.equals(signature) ? signature : withoutTypeArguments(shorter);
  }
}
