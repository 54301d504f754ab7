/**
 * Exact search for goals with given powers, an order or subtraction. Not API.
 *
 * <p>Working down from a target needs a cap on its operands, and these options leave none. So
 * {@link ForwardSearch} works up from the inputs. {@link ForwardSolver} asks it for the best
 * sequence that ranks before a limit, at rising limits.
 *
 * <h2>Glossary</h2>
 *
 * <ul>
 *   <li><b>prefix</b>: the inputs, and the steps that the current branch has taken.
 *   <li><b>way</b>: a step whose operands are in the prefix.
 *   <li><b>missing</b>: a target that no element of the prefix serves for.
 *   <li><b>helper</b>: a step that serves for no missing target.
 *   <li><b>binary</b>: a step with two operands, so a multiplier or a subtraction.
 * </ul>
 *
 * <h2>What every rule keeps</h2>
 *
 * <p>If any sequence is within the limit, an optimal one is, and the search meets an optimal one
 * with the same elements. Other sequences may be lost. A prefix may hold a value twice, as a given
 * power and made again at less depth; using the made one throughout gives a sequence of the same
 * tally.
 */
package org.addseq.engine.forward;
