/** Netlists, their registers, and the schemes that evaluate a polynomial. Not API. */
package org.addseq.circuit;
