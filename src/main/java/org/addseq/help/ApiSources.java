package org.addseq.help;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.sun.source.doctree.DocCommentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.DocTrees;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.lang.model.element.Modifier;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Reads declarations and their comments from the copies of the API's sources, with javac. */
final class ApiSources {
  private final DocTrees trees;
  private final List<ApiEntry> entries = new ArrayList<>();

  private ApiSources(DocTrees trees) {
    this.trees = trees;
  }

  static List<ApiEntry> read(List<String> types) {
    List<JavaFileObject> files = types.stream().map(ApiSources::file).toList();
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, null, List.of("-proc:none"), null, files);
    ApiSources sources = new ApiSources(DocTrees.instance(task));
    try {
      for (CompilationUnitTree unit : task.parse()) {
        sources.addType(new TreePath(new TreePath(unit), unit.getTypeDecls().get(0)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return List.copyOf(sources.entries);
  }

  private static JavaFileObject file(String type) {
    String name = type + ".java";
    return new SimpleJavaFileObject(URI.create("string:///" + name), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) throws IOException {
        try (InputStream source = ApiSources.class.getResourceAsStream("api-sources/" + name)) {
          return new String(requireNonNull(source, name).readAllBytes(), UTF_8);
        }
      }
    };
  }

  private void addType(TreePath path) {
    ClassTree type = (ClassTree) path.getLeaf();
    String owner = type.getSimpleName().toString();
    DocCommentTree comment = trees.getDocCommentTree(path);
    String signature = type.getKind().name().toLowerCase(Locale.ROOT) + " " + owner;
    entries.add(new ApiEntry(owner, owner, List.of(), signature, JavadocText.of(comment)));
    for (Tree member : type.getMembers()) {
      DocCommentTree own = trees.getDocCommentTree(new TreePath(path, member));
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
  }

  private static ApiEntry method(String owner, MethodTree method, ApiEntry.Text text) {
    String name = method.getName().toString();
    String parameters =
        method.getParameters().stream().map(Object::toString).collect(joining(", "));
    // The kernel imports AddSeq's methods, so nobody writes their owner.
    String qualified = owner.equals("AddSeq") ? name : owner + "." + name;
    String signature =
        "%s %s(%s)"
            .formatted(method.getReturnType(), qualified, parameters)
            .replaceAll("@\\w+\\s+", "");
    List<String> types =
        method.getParameters().stream()
            .map(
                parameter -> parameter.toString().replaceAll("@\\w+\\s+|<.*>|\\s\\w+$", "").strip())
            .toList();
    return new ApiEntry(owner, name, types, signature, text);
  }
}
