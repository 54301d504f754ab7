package org.addseq.help;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.sun.source.doctree.DocCommentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.lang.model.element.Modifier;

/** Reads declarations and their comments from the copies of the API's sources, with javac. */
final class ApiSources {
  private ApiSources() {}

  static List<ApiEntry> read(List<String> types) {
    return types.stream().flatMap(type -> entriesOf(ParsedJava.of(source(type))).stream()).toList();
  }

  private static String source(String type) {
    try (InputStream file = ApiSources.class.getResourceAsStream("api-sources/" + type + ".java")) {
      return new String(requireNonNull(file, type).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<ApiEntry> entriesOf(ParsedJava file) {
    List<ApiEntry> entries = new ArrayList<>();
    ClassTree type = file.type();
    TreePath path = new TreePath(new TreePath(file.unit()), type);
    String owner = type.getSimpleName().toString();
    DocCommentTree comment = file.trees().getDocCommentTree(path);
    String signature = type.getKind().name().toLowerCase(Locale.ROOT) + " " + owner;
    entries.add(new ApiEntry(owner, owner, List.of(), signature, JavadocText.of(comment)));
    for (Tree member : type.getMembers()) {
      DocCommentTree own = file.trees().getDocCommentTree(new TreePath(path, member));
      if (member instanceof MethodTree method && own != null) {
        if (method.getModifiers().getFlags().contains(Modifier.PUBLIC)) {
          entries.add(method(owner, method, JavadocText.of(own)));
        }
      } else if (member instanceof VariableTree field) {
        String name = field.getName().toString();
        if (own != null && field.getModifiers().getFlags().contains(Modifier.PUBLIC)) {
          entries.add(
              new ApiEntry(owner, name, List.of(), owner + "." + name, JavadocText.of(own)));
        } else if (type.getKind() == Tree.Kind.RECORD) {
          String accessor = "%s %s.%s()".formatted(field.getType(), owner, name);
          JavadocText.ofComponent(comment, name)
              .ifPresent(text -> entries.add(new ApiEntry(owner, name, List.of(), accessor, text)));
        }
      }
    }
    return entries;
  }

  private static ApiEntry method(String owner, MethodTree method, ApiEntry.Text text) {
    String name = method.getName().toString();
    List<String> parameters = method.getParameters().stream().map(Object::toString).toList();
    // The kernel imports AddSeq's methods, so nobody writes their owner.
    String qualified = owner.equals("AddSeq") ? name : owner + "." + name;
    String signature =
        method.getReturnType() + " " + qualified + "(" + String.join(", ", parameters) + ")";
    List<String> types =
        parameters.stream().map(p -> p.replaceAll("@\\w+\\s+|<.*>|\\s\\w+$", "").strip()).toList();
    return new ApiEntry(owner, name, types, signature.replaceAll("@\\w+\\s+", ""), text);
  }
}
