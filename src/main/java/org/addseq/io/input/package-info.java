/** Reads targets and polynomials from text, files and tables. Not API. */
package org.addseq.io.input;
