/** Writes netlists as code, Verilog, LaTeX and DOT. Not API. */
package org.addseq.export;
