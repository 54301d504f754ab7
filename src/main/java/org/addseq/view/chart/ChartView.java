package org.addseq.view.chart;

import java.awt.AWTError;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.TextLayout;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Map;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.addseq.view.Output;
import org.addseq.view.page.Html;
import org.addseq.view.page.Page;
import org.addseq.view.page.Palette;
import org.addseq.view.page.Span;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.CategoryPlot;

/** The display of any JFreeChart: a PNG at twice the screen's density, with alt text. */
public final class ChartView {
  private static final int WIDTH = 720;
  private static final int HEIGHT = 400;
  private static final int LARGEST_HEIGHT = 1800;
  private static final int AROUND_PLOT = 140;
  private static final int PER_CATEGORY = 26;
  private static final int DENSITY = 2;

  private ChartView() {}

  /** Draws a chart or, on a machine that cannot, says what to install. */
  public static Output of(Supplier<JFreeChart> source) {
    if (!Fonts.AVAILABLE) {
      return new Page()
          .callout(
              Palette.ORANGE,
              "Java finds no fonts to draw the chart with. Install some, as with ",
              Span.code("apt install fontconfig fonts-dejavu-core libharfbuzz0b"),
              ", and restart the kernel.")
          .output();
    }
    JFreeChart chart = source.get();
    int height = height(chart);
    String alt = AltText.of(chart);
    String png = Base64.getEncoder().encodeToString(png(chart, height));
    // JupyterLab gives alt text only to an image in HTML; a PDF export takes only the bare image.
    return new Output(
        Map.of(
            "text/plain", alt,
            "text/html", Html.image("image/png", png, WIDTH, alt),
            "image/png", png),
        Map.of("image/png", Map.of("width", WIDTH, "height", height, "alt", alt)));
  }

  /** Gives a chart of many horizontal bars the room that its labels need. */
  private static int height(JFreeChart chart) {
    if (chart.getPlot() instanceof CategoryPlot plot
        && plot.getOrientation().isHorizontal()
        && plot.getCategories() != null) {
      int needed = AROUND_PLOT + PER_CATEGORY * plot.getCategories().size();
      return Math.max(HEIGHT, Math.min(needed, LARGEST_HEIGHT));
    }
    return HEIGHT;
  }

  private static byte[] png(JFreeChart chart, int height) {
    BufferedImage image =
        new BufferedImage(WIDTH * DENSITY, height * DENSITY, BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D canvas = image.createGraphics();
    canvas.scale(DENSITY, DENSITY);
    canvas.fillRect(0, 0, WIDTH, height);
    canvas.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    chart.draw(canvas, new Rectangle2D.Double(0, 0, WIDTH, height));
    canvas.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Tries the font system once, on first use. */
  private static final class Fonts {
    static final boolean AVAILABLE = canMeasureText();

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
}
