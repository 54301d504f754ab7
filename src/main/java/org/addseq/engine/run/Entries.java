package org.addseq.engine.run;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.addseq.engine.run.Journal.Entry;

/** A journal's entries as bytes, which only the same build can read. */
public final class Entries {
  /** A file can make no object but the engines' values, numbers and collections. */
  private static final ObjectInputFilter VALUES_ONLY =
      ObjectInputFilter.Config.createFilter(
          "maxarray=100000000;org.addseq.engine.**;org.addseq.core.*;java.lang.*;java.math.*;java.util.*;com.google.common.primitives.*;!*");

  private Entries() {}

  public static byte[] write(Entry entry) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(entry);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Returns nothing for bytes that are no entry, so that their task runs again. */
  public static Optional<Entry> read(byte[] bytes) {
    try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      in.setObjectInputFilter(VALUES_ONLY);
      return in.readObject() instanceof Entry entry ? Optional.of(entry) : Optional.empty();
    } catch (IOException | ClassNotFoundException unreadable) {
      return Optional.empty();
    }
  }
}
