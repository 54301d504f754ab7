/**
 * Figures as SVG, PNG and PDF files. Batik writes charts as SVG, JSVG paints diagrams, and PDFBox
 * writes PDF; each is loaded only when a file needs it. Not API.
 */
package org.addseq.figure;
