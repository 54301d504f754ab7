/**
 * A cell as tokens, parts and trees, and remarks on places in it. All that reads cells shares
 * these.
 */
package org.addseq.kernel.cell;
