/** The displays of solutions, trade-offs, models and polynomials. Not API. */
package org.addseq.view.result;
