/** Which solvers run, in what order and with how much effort. Not API. */
package org.addseq.engine.plan;
