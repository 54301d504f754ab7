/** What a solver must do, and what all solvers share. Not API. */
package org.addseq.engine;
