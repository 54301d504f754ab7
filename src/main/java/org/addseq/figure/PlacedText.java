package org.addseq.figure;

import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;

/**
 * A line of text in a figure. All formats measure text as this class does, so they share a layout.
 *
 * @param place takes the origin to the left end of the baseline
 */
record PlacedText(String text, Font font, AffineTransform place) {
  /** Widths are not rounded to pixels, so they hold at any scale. */
  static final FontRenderContext SCALABLE = new FontRenderContext(null, true, true);

  static FontMetrics metrics(Font font) {
    Graphics2D canvas = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
    canvas.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    FontMetrics metrics = canvas.getFontMetrics(font);
    canvas.dispose();
    return metrics;
  }

  /** Drops control characters and others that XML forbids. */
  static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", "");
  }

  double width() {
    return font.getStringBounds(text, SCALABLE).getWidth();
  }

  /** Returns the first character that no font of this machine has, or "". */
  String missingCharacter() {
    int index = font.canDisplayUpTo(text);
    return index < 0 ? "" : Character.toString(text.codePointAt(index));
  }
}
