package org.addseq.view.chart;

import java.awt.AWTError;
import java.awt.Graphics2D;
import java.awt.font.TextLayout;
import java.awt.image.BufferedImage;

/** Tries the font system once, on first use. */
public final class SystemFonts {
  public static final String INSTALL = "apt install fontconfig fonts-dejavu-core libharfbuzz0b";
  public static final boolean AVAILABLE = canMeasureText();

  private SystemFonts() {}

  private static boolean canMeasureText() {
    try {
      Graphics2D canvas = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
      return new TextLayout("x", ChartStyle.TEXT, canvas.getFontRenderContext()).getAdvance() > 0;
    } catch (RuntimeException | LinkageError | InternalError | AWTError e) {
      // Which of these is thrown depends on the JDK and on the library that is missing.
      return false;
    }
  }
}
