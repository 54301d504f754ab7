package org.addseq.cli;

/** A command cannot go on, for a reason that the message tells the user how to fix. */
final class SetupException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  SetupException(String message) {
    super(message);
  }
}
