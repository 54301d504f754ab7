/** Saved results, with one codec for each version of the format. Not API. */
package org.addseq.io.saved;
