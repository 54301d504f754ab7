/**
 * Exact search for the length of one target of up to 64 bits. Not API.
 *
 * <p>A chain is seen as its reduced graph (Knuth, TAOCP 4.6.3; Clift, 2011): an element that is
 * used only once is merged into its user. {@link GraphWalk} builds such graphs upward, and {@link
 * TailEquation} rules out the last two or three small steps by arithmetic. So the work follows the
 * small steps, about a hundredfold for each, and nothing is stored by value. {@link PeelingWalk}
 * and {@link IntervalSearch} find chains far sooner and prove nothing, and {@link LengthSearch}
 * says whose turn it is.
 *
 * <h2>Glossary</h2>
 *
 * <ul>
 *   <li><b>vertex</b>: 1, the target, or an element that is used at least twice. A doubling uses
 *       its operand twice. A vertex is the sum of its <b>edges</b>, and takes one step fewer than
 *       it has edges.
 *   <li><b>double</b>: a vertex that is twice another and nothing more. Any other is a
 *       <b>start</b>. A <b>run</b> is a start with its double, that one's double, and so on.
 *   <li><b>prefix</b>: the vertices up to some size; the largest is the <b>top</b>. The <b>tail</b>
 *       is the rest of the graph.
 *   <li><b>owed</b>: an edge that the tail must take from a vertex with fewer than two uses so far.
 *   <li><b>slack</b>: how many times the target the prefix could reach in the steps that are left.
 *       Each small step about halves it, and below 1 the prefix is dead.
 *   <li><b>normal</b>: of the shortest chains, one with the least <b>addend sum</b>, which is the
 *       sum of the smaller operand over the steps that add two different elements. Only normal
 *       chains are walked. Each rule names an exchange that would shorten a chain or lower that
 *       sum.
 * </ul>
 *
 * <h2>An example</h2>
 *
 * <p>The chain 1 2 3 6 12 15 30 60 63 has the vertices 1, 3 = 1+1+1, 6 = 3+3, 15 = 6+6+3, 30 =
 * 15+15 and 63 = 30+30+3. After the prefix 1 3 6 15, three steps are left, and the slack is 15·2³ /
 * 63 = 1.9. The tail takes 15 twice and 3 once, so 63 = 2·15 + 2·15 + 1·3, and the coefficients 1
 * and 2 have a chain of their own, of one step.
 */
package org.addseq.engine.graph;
