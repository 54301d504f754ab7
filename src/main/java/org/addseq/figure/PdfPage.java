package org.addseq.figure;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;

/**
 * A figure as a PDF of one page. Letters are drawn as outlines, which serves every script and needs
 * no search for font files. Invisible text lies over them, to be selected and searched.
 */
final class PdfPage {
  private static final String BUNDLED_FONT =
      "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  /** Acrobat opens no page with a longer side, in points. */
  private static final float LONGEST_SIDE = 14_400;

  private static final float UNITS_PER_EM = 1000;

  private PdfPage() {}

  static void write(Figure figure, OutputStream out) throws IOException {
    float scale = Math.min(1, LONGEST_SIDE / Math.max(figure.width(), figure.height()));
    try (PDDocument document = new PDDocument();
        InputStream file = PDDocument.class.getResourceAsStream(BUNDLED_FONT);
        TrueTypeFont glyphs = new TTFParser().parse(new RandomAccessReadBuffer(file))) {
      PDPage page = new PDPage(new PDRectangle(scale * figure.width(), scale * figure.height()));
      document.addPage(page);
      OutlineCanvas canvas = new OutlineCanvas(document, figure);
      figure.painter().accept(canvas);
      canvas.dispose();
      // Invisible text needs no ligatures.
      glyphs.setEnableGsub(false);
      PDFont font = PDType0Font.load(document, glyphs, true);
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.transform(Matrix.getScaleInstance(scale, scale));
        content.drawForm(canvas.getXFormObject());
        content.transform(new Matrix(1, 0, 0, -1, 0, figure.height()));
        content.setRenderingMode(RenderingMode.NEITHER);
        for (PlacedText placed : figure.texts()) {
          overlay(content, placed, font, glyphs.getUnicodeCmapLookup());
        }
      }
      // PDFBox would otherwise make the file's id from the time.
      document.setDocumentId((long) figure.svg().hashCode());
      document.save(out, CompressParameters.NO_COMPRESSION);
    }
  }

  private static void overlay(
      PDPageContentStream content, PlacedText placed, PDFont font, CmapLookup characters)
      throws IOException {
    StringBuilder known = new StringBuilder();
    placed
        .text()
        .codePoints()
        .forEach(c -> known.appendCodePoint(characters.getGlyphId(c) == 0 ? '?' : c));
    String shown = known.toString();
    float ems = font.getStringWidth(shown) / UNITS_PER_EM;
    if (ems == 0) {
      return;
    }
    AffineTransform place = new AffineTransform(placed.place());
    place.scale(placed.width() / ems, -placed.font().getSize2D());
    boolean standsIn = !shown.equals(placed.text());
    content.beginText();
    content.setFont(font, 1);
    content.setTextMatrix(new Matrix(place));
    if (standsIn) {
      beginActualText(content, placed.text());
    }
    content.showText(shown);
    if (standsIn) {
      content.endMarkedContent();
    }
    content.endText();
  }

  /** PDFBox's own method puts the text among the page's resources, where Poppler misses it. */
  @SuppressWarnings("deprecation")
  private static void beginActualText(PDPageContentStream content, String text) throws IOException {
    String hex = HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_16));
    content.appendRawCommands("/Span <</ActualText <" + hex + ">>> BDC\n");
  }

  private static final class OutlineCanvas extends PdfBoxGraphics2D {
    OutlineCanvas(PDDocument document, Figure figure) throws IOException {
      super(document, figure.width(), figure.height());
    }

    @Override
    public FontMetrics getFontMetrics(Font font) {
      return PlacedText.metrics(font);
    }

    @Override
    public FontRenderContext getFontRenderContext() {
      return PlacedText.SCALABLE;
    }

    @Override
    public void drawString(String text, float x, float y) {
      String printable = PlacedText.printable(text);
      if (!printable.isEmpty()) {
        TextLayout layout = new TextLayout(printable, getFont(), PlacedText.SCALABLE);
        fill(layout.getOutline(AffineTransform.getTranslateInstance(x, y)));
      }
    }
  }
}
