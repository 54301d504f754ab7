package org.addseq.kernel.shell;

import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import org.jspecify.annotations.Nullable;

/**
 * Memory held back, so that a cell that fills the heap fails before the threads that talk to
 * Jupyter do, and there is room to say so.
 */
final class HeapReserve {
  private static final int BYTES = 4 << 20;
  private static final long ROOM_TO_WORK = 48 << 20;

  /** The JVM clears this just before it would run out, which a checkpoint notices. */
  private static volatile SoftReference<byte[]> alarm = new SoftReference<>(new byte[BYTES]);

  /** For library code, which passes no checkpoint and so uses up the alarm's memory too. */
  @SuppressWarnings("UnusedVariable")
  private static volatile byte @Nullable [] lastResort = new byte[BYTES];

  private HeapReserve() {}

  static void throwIfFull() {
    if (alarm.refersTo(null)) {
      // Taking back only what was freed would succeed, and ring again at once.
      byte[] margin = new byte[BYTES];
      try {
        alarm = new SoftReference<>(new byte[BYTES]);
      } finally {
        Reference.reachabilityFence(margin);
      }
    }
  }

  static void release() {
    lastResort = null;
  }

  /** Takes the reserve back if the heap has room for that and for the compiler; says whether. */
  static boolean refill() {
    System.gc();
    Runtime heap = Runtime.getRuntime();
    long free = heap.maxMemory() - heap.totalMemory() + heap.freeMemory();
    if (free < Math.min(ROOM_TO_WORK, heap.maxMemory() / 4)) {
      return false;
    }
    lastResort = new byte[BYTES];
    return true;
  }
}
