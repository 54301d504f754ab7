/** The .acc scripts of Michael McLoughlin's addchain, in and out. Not API. */
package org.addseq.io.acc;
