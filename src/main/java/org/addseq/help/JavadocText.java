package org.addseq.help;

import com.sun.source.doctree.DocCommentTree;
import com.sun.source.doctree.DocTree;
import com.sun.source.doctree.EndElementTree;
import com.sun.source.doctree.LinkTree;
import com.sun.source.doctree.LiteralTree;
import com.sun.source.doctree.ParamTree;
import com.sun.source.doctree.ReturnTree;
import com.sun.source.doctree.StartElementTree;
import com.sun.source.doctree.TextTree;
import com.sun.source.doctree.ThrowsTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.addseq.core.InternalFault;
import org.addseq.view.page.Span;

/** Turns a Javadoc comment into paragraphs and examples. It knows the markup that the API uses. */
final class JavadocText {
  private final List<Span> paragraphs = new ArrayList<>();
  private final List<String> examples = new ArrayList<>();
  private final List<DocTree> paragraph = new ArrayList<>();
  private boolean inExample;

  private JavadocText() {}

  static ApiEntry.Text of(DocCommentTree comment) {
    JavadocText text = new JavadocText();
    comment.getFullBody().forEach(text::addToBody);
    text.endParagraph();
    comment.getBlockTags().forEach(tag -> text.paragraphs.add(blockTag(tag)));
    return new ApiEntry.Text(
        prose(comment.getFirstSentence()),
        List.copyOf(text.paragraphs),
        List.copyOf(text.examples));
  }

  /** Returns what a record's comment says of one component, as the text of its accessor. */
  static Optional<ApiEntry.Text> ofComponent(DocCommentTree comment, String name) {
    for (DocTree tag : comment.getBlockTags()) {
      if (tag instanceof ParamTree param && param.getName().getName().contentEquals(name)) {
        Span sentence = Span.of("Returns ", prose(param.getDescription()), ".");
        return Optional.of(new ApiEntry.Text(sentence, List.of(sentence), List.of()));
      }
    }
    return Optional.empty();
  }

  private void addToBody(DocTree node) {
    if (node instanceof StartElementTree start && start.getName().toString().matches("p|pre")) {
      endParagraph();
      inExample = start.getName().contentEquals("pre");
    } else if (node instanceof EndElementTree end && end.getName().contentEquals("pre")) {
      inExample = false;
    } else if (!inExample) {
      paragraph.add(node);
    } else if (node instanceof LiteralTree code) {
      String lines = code.getBody().getBody();
      lines.lines().filter(line -> !line.isBlank()).map(String::strip).forEach(examples::add);
    }
  }

  private void endParagraph() {
    Span text = prose(paragraph);
    if (!text.text().isEmpty()) {
      paragraphs.add(text);
    }
    paragraph.clear();
  }

  private static Span blockTag(DocTree tag) {
    if (tag instanceof ParamTree param) {
      return Span.of(Span.code(param.getName().toString()), ": ", prose(param.getDescription()));
    } else if (tag instanceof ReturnTree result) {
      return Span.of("Returns ", prose(result.getDescription()), ".");
    } else if (tag instanceof ThrowsTree thrown) {
      Span type = Span.code(thrown.getExceptionName().getSignature());
      return Span.of("Throws ", type, " ", prose(thrown.getDescription()), ".");
    }
    throw unknown(tag);
  }

  private static Span prose(List<? extends DocTree> nodes) {
    Span joined = Span.of(nodes.stream().map(JavadocText::inline).toArray());
    return new Span(oneLine(joined.text()), oneLine(joined.html()));
  }

  private static Span inline(DocTree node) {
    if (node instanceof TextTree text) {
      return Span.of(text.getBody());
    } else if (node instanceof LiteralTree code) {
      return Span.code(oneLine(code.getBody().getBody()));
    } else if (node instanceof LinkTree link) {
      return Span.code(link.getReference().getSignature().replaceFirst("^#", "").replace('#', '.'));
    }
    throw unknown(node);
  }

  private static String oneLine(String text) {
    return text.strip().replaceAll("\\s+", " ");
  }

  private static InternalFault unknown(DocTree node) {
    return new InternalFault("The help pages cannot show this Javadoc: " + node);
  }
}
