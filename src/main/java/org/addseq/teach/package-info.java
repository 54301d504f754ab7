/** Reads and judges a written chain; states the textbook bounds and the paper's model. Not API. */
package org.addseq.teach;
