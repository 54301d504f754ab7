/**
 * Reads cells on behalf of users who know no Java. {@link org.addseq.kernel.check.SlipFinder} warns
 * of code that compiles but asks another question than it seems to, and {@link
 * org.addseq.kernel.check.MistakeExplainer} turns a compiler error into the fix.
 */
package org.addseq.kernel.check;
