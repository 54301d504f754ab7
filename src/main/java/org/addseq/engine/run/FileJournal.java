package org.addseq.engine.run;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.zip.CRC32;

/**
 * Keeps tasks in a file that only grows: for each its number, its length, its bytes and a checksum
 * of those. Whatever a crash or a full disk leaves at the end fails that check, and is written
 * over.
 */
public final class FileJournal implements Journal, Closeable {
  private static final int HEAD_BYTES = Long.BYTES + Integer.BYTES;

  /** Threads ask out of order, but never so far behind. */
  private static final int REMEMBERED = 1 << 16;

  /** A kill loses nothing that was written. This bounds what a power cut loses. */
  private static final long NANOS_BETWEEN_SYNCS = 10_000_000_000L;

  /** Unlike a channel, it is not closed by the interrupt of a stop. */
  private final RandomAccessFile file;

  private final Consumer<IOException> onFirstFailure;
  private final NavigableMap<Long, Long> places = new TreeMap<>();

  /** The end of the whole records that have been read or written, and the last one's number. */
  private long end;

  private long last = -1;
  private boolean isReadThrough;
  private boolean hasFailed;
  private long lastSync = System.nanoTime();

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Stored(long number, byte[] bytes) {}

  /** A failure to write loses only that task: the work goes on, and later tasks are tried. */
  public FileJournal(Path path, Consumer<IOException> onFirstFailure) throws IOException {
    file = new RandomAccessFile(path.toFile(), "rw");
    this.onFirstFailure = onFirstFailure;
  }

  /** Takes the file for this process until it is closed, and returns whether it was free. */
  public boolean lock() throws IOException {
    return file.getChannel().tryLock() != null;
  }

  /** Empties the file, before any task is asked for. */
  public void clear() throws IOException {
    file.setLength(0);
  }

  @Override
  public Optional<Entry> find(long number) {
    return stored(number).map(Stored::bytes).flatMap(Entries::read);
  }

  private synchronized Optional<Stored> stored(long number) {
    readUpTo(number);
    return Optional.ofNullable(places.get(number)).flatMap(this::read);
  }

  private void readUpTo(long number) {
    while (!isReadThrough && last < number) {
      Optional<Stored> next = read(end).filter(stored -> stored.number > last);
      isReadThrough = next.isEmpty();
      if (next.isPresent()) {
        last = next.get().number;
        places.put(last, end);
        end += HEAD_BYTES + next.get().bytes.length + Integer.BYTES;
      }
      if (places.size() > REMEMBERED) {
        places.pollFirstEntry();
      }
    }
  }

  private Optional<Stored> read(long place) {
    try {
      ByteBuffer head = ByteBuffer.allocate(HEAD_BYTES);
      file.seek(place);
      file.readFully(head.array());
      long number = head.getLong();
      int length = head.getInt();
      if (length < 0
          || length > Math.min(file.length() - place, Runtime.getRuntime().maxMemory() / 4)) {
        return Optional.empty();
      }
      byte[] bytes = new byte[length];
      file.readFully(bytes);
      return file.readInt() == checksum(number, bytes)
          ? Optional.of(new Stored(number, bytes))
          : Optional.empty();
    } catch (IOException cutShort) {
      return Optional.empty();
    }
  }

  @Override
  public void keep(long number, Entry entry) {
    append(number, Entries.write(entry));
  }

  private synchronized void append(long number, byte[] bytes) {
    readUpTo(number);
    if (number <= last) {
      return;
    }
    ByteBuffer whole = ByteBuffer.allocate(HEAD_BYTES + bytes.length + Integer.BYTES);
    whole.putLong(number).putInt(bytes.length).put(bytes).putInt(checksum(number, bytes));
    try {
      file.seek(end);
      file.write(whole.array());
      end += whole.capacity();
      last = number;
      if (System.nanoTime() - lastSync > NANOS_BETWEEN_SYNCS) {
        lastSync = System.nanoTime();
        file.getFD().sync();
      }
    } catch (IOException failure) {
      if (!hasFailed) {
        hasFailed = true;
        onFirstFailure.accept(failure);
      }
    }
  }

  private static int checksum(long number, byte[] bytes) {
    CRC32 sum = new CRC32();
    sum.update(ByteBuffer.allocate(Long.BYTES).putLong(number).array());
    sum.update(bytes);
    return (int) sum.getValue();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
