package org.addseq.view.page;

import org.addseq.core.Step;

/** The house colours: Okabe and Ito's palette, which colour-blind readers can tell apart. */
public enum Palette {
  BLUE(0x0072B2),
  ORANGE(0xE69F00),
  GREEN(0x009E73),
  RED(0xD55E00),
  PURPLE(0xCC79A7),
  SKY(0x56B4E9),
  INK(0x22272E);

  public static final Palette MULTIPLIER = BLUE;
  public static final Palette SQUARER = ORANGE;
  public static final Palette SUBTRACTION = PURPLE;

  private final int rgb;

  Palette(int rgb) {
    this.rgb = rgb;
  }

  public static Palette of(Step step) {
    return step.isSubtraction() ? SUBTRACTION : step.isSquarer() ? SQUARER : MULTIPLIER;
  }

  /** Returns the colour of a chart's series; the colours repeat. */
  public static Palette ofSeries(int series) {
    return values()[series % values().length];
  }

  public int rgb() {
    return rgb;
  }

  public String hex() {
    return "#%06x".formatted(rgb);
  }

  public String tint() {
    return "rgba(" + (rgb >> 16) + "," + (rgb >> 8 & 0xFF) + "," + (rgb & 0xFF) + ",0.28)";
  }
}
