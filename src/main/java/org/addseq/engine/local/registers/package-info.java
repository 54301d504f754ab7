/**
 * Local search under a limit on temporaries.
 *
 * <p>A sequence is a few words, each made from smaller ones in one variable, by doubling and by
 * adding a word. For 2^20 − 1 with two temporaries:
 *
 * <pre>
 * 31       = (((1·2 + 1)·2 + 1)·2 + 1)·2 + 1        needs only x
 * 2^20 − 1 = ((31·2^5 + 31)·2^5 + 31)·2^5 + 31      holds 31 beside it
 * </pre>
 *
 * A move brings in a word or bans one, and writes some recipes again. A word that is added late is
 * held long, so the score counts the temporaries of the whole program.
 */
package org.addseq.engine.local.registers;
