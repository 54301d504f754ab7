/**
 * Warns of code that compiles but asks another question than it seems to, as {@code 2^20} does. It
 * computes each expression as Java will and as it reads on paper, and compares the two.
 */
package org.addseq.kernel.slip;
