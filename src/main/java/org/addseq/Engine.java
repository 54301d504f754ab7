package org.addseq;

import org.addseq.core.EngineId;

/**
 * The method that solves a problem. An engine that is given more than it can take hands the problem
 * to {@link #WINDOWS}.
 */
public enum Engine {
  /** Chooses by the size of the problem. The default. */
  AUTO,
  /** A covering model on ojAlgo, for targets below 1024. */
  ILP,
  /** The paper's own model on ojAlgo, with its cut, for targets below 256. */
  PAPER,
  /** The paper's own model on ojAlgo, without its cut. */
  PAPER_WITHOUT_CUTS,
  /** Exact search, for one target of up to 64 bits or a set of up to 23 bits. */
  SEARCH,
  /** Windows and local search, for targets of any size. It proves nothing by itself. */
  WINDOWS;

  static Engine of(EngineId id) {
    return valueOf(id.name());
  }

  EngineId id() {
    return EngineId.valueOf(name());
  }
}
