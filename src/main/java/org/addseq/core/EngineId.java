package org.addseq.core;

/** The engines, as the layers below the API's {@code Engine} know them. */
public enum EngineId {
  AUTO,
  ILP,
  PAPER,
  PAPER_WITHOUT_CUTS,
  SEARCH,
  WINDOWS
}
