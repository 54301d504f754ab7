package org.addseq.figure;

import java.awt.Graphics2D;
import java.util.List;
import java.util.function.Consumer;

/**
 * A picture, in the forms that the file formats need.
 *
 * @param svg the text of an SVG file
 * @param painter draws it from the origin, in the units of its width and height
 * @param texts what the painter writes, and where
 */
record Figure(
    int width, int height, String svg, Consumer<Graphics2D> painter, List<PlacedText> texts) {}
