/** The one loop that turns any method of local search into waves of tasks. Not API. */
package org.addseq.engine.local.rounds;
