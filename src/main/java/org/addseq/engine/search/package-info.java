/**
 * Exact search. Not API.
 *
 * <p>{@link SearchSolver} asks "is there a sequence within this price?" at rising limits. {@link
 * BackwardSearch} answers by working down from the targets: it takes a number that the sequence
 * must hold, tries each pair of operands for it, and backs up when a lower bound passes the limit.
 * {@link EscalatingSearch} runs it on one thread while it is short, and else as a {@link
 * SubtreeSearch}.
 *
 * <h2>Glossary</h2>
 *
 * <ul>
 *   <li><b>price</b>: cost and tie rule as one integer; with equal weights, the length.
 *   <li><b>cheap, costly</b>: squarer and multiplier, ordered by price.
 *   <li><b>member</b>: a number that the current branch assumes the sequence to hold.
 *   <li><b>open, closed</b>: a member is open until it has been given two members as operands.
 *   <li><b>orphan</b>: an open member that no two members add up to.
 *   <li><b>deadline</b>: the most depth that a member may have. Its operands get one less.
 *   <li><b>earliest</b>: the least depth that a number can have, if it is there at all. It rises
 *       when a branch that assumed the number has failed.
 *   <li><b>level</b>: how many pairs a branch has chosen. <b>Depth</b> is always the sequence's.
 *   <li><b>cap</b>: the most that the elements up to some number may cost within the limit.
 *   <li><b>prefix</b>: the members up to some member. {@link PrefixPrices} solves it as a set.
 *   <li><b>refine</b>: to raise the {@link ChainTable}'s bounds by searching for small numbers.
 * </ul>
 *
 * <h2>A trace: the shortest sequence for 5, 7 and 13</h2>
 *
 * <pre>
 * limit 5, from the counting bound
 *   members 1 2 5 7 13           RangeBound: 3 steps up to 5, one more each to 7 and 13.
 *     13 = 7+6, 5+8, 2+11, 1+12  OrphanLookahead: each is the last step and leaves 5 an orphan.
 *     13 = two new members       RangeBound: there is no room for two.
 *   None, so the lower bound is 6.
 * limit 6
 *   members 1 2 5 7 13
 *     13 = 7+6                   6 joins. MemberChooser closes 7 and 6, which members add up to.
 *       5 = 2+3                  ThreeWaySumRule: (2+1)+2 is left to the branch with (2+2)+1.
 *       5 = 1+4                  4 joins and is closed as 2+2. No member is open.
 *   Found 1 2 4 5 6 7 13, which meets the lower bound.
 * </pre>
 */
package org.addseq.engine.search;
