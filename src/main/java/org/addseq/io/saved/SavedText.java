package org.addseq.io.saved;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import java.nio.file.Path;
import org.addseq.io.UserFiles;
import org.addseq.io.input.InputMistake;
import org.addseq.io.input.TextDecoding;
import org.jspecify.annotations.Nullable;

/** The text of a saved file in any version, and the words in which it is refused. */
record SavedText(String name, String text) {
  static final String FORMAT = "addseq-solution";
  static final String TRADEOFF = "addseq-tradeoff";
  private static final int MOST_MEGABYTES = 100;

  /** The fields that every version has. */
  @JsonIgnoreProperties(ignoreUnknown = true)
  record Stamp(@Nullable String format, int version) {}

  static SavedText of(Path file) {
    return new SavedText(
        UserFiles.name(file), TextDecoding.decode(UserFiles.read(file, MOST_MEGABYTES)));
  }

  /** Returns the version of a file that must be of this format, and no newer than the last. */
  int version(String format, int last) {
    Stamp stamp =
        text.stripLeading().startsWith("{") ? parse(new ObjectMapper(), Stamp.class) : null;
    if (stamp == null || !format.equals(stamp.format())) {
      throw new IllegalArgumentException(
          name + otherFormat(format, stamp == null ? null : stamp.format()));
    }
    if (stamp.version() > last) {
      throw tooNew(
          "is in format version %s, and this addseq reads up to version %s"
              .formatted(stamp.version(), last));
    }
    return stamp.version();
  }

  private static String otherFormat(String wanted, @Nullable String found) {
    if (TRADEOFF.equals(found)) {
      return " holds a trade-off: read it with loadTradeoff.";
    } else if (FORMAT.equals(found)) {
      return " holds one solution: read it with load.";
    }
    return " is not a saved %s: load a file that save wrote, or read targets with sequence(path)."
        .formatted(wanted.equals(FORMAT) ? "solution" : "trade-off");
  }

  <T> T parse(ObjectMapper mapper, Class<T> type) {
    try {
      return mapper.readValue(text, type);
    } catch (JsonProcessingException e) {
      throw damaged(describe(e));
    }
  }

  private static String describe(JsonProcessingException e) {
    if (e instanceof MismatchedInputException mismatch && !mismatch.getPath().isEmpty()) {
      String path = mismatch.getPath().stream().map(SavedText::step).collect(joining());
      return "the field " + InputMistake.quote(path.substring(1)) + " is missing, unknown or wrong";
    }
    return "it is not complete JSON"
        + (e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr());
  }

  private static String step(JsonMappingException.Reference step) {
    return step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName();
  }

  void require(boolean condition, String otherwise) {
    if (!condition) {
      throw damaged(otherwise);
    }
  }

  IllegalArgumentException damaged(String reason) {
    return new IllegalArgumentException(
        "%s is damaged or was edited (%s): use the original, or solve the problem and save it again."
            .formatted(name, reason));
  }

  IllegalArgumentException tooNew(String reason) {
    return new IllegalArgumentException("%s %s: install a newer addseq.".formatted(name, reason));
  }
}
