package org.addseq.core;

/**
 * A bug in addseq that one of its own checks caught. A refusal needs only its sentence; this needs
 * its stack trace too.
 */
public final class InternalFault extends IllegalStateException {
  private static final long serialVersionUID = 1L;

  public InternalFault(String message) {
    super(message);
  }

  public InternalFault(String message, Throwable cause) {
    super(message, cause);
  }
}
