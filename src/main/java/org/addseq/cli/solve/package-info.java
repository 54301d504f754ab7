/** The command "solve", which needs no notebook. Not API. */
package org.addseq.cli.solve;
