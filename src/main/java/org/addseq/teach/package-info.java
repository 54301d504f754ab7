/** Reads a chain as someone wrote it, and gives the textbook bounds. Not API. */
package org.addseq.teach;
