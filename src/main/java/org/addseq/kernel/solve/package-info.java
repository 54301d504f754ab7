/** The command "solve", which needs no notebook. Not API. */
package org.addseq.kernel.solve;
