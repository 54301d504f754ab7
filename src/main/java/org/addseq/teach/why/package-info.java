/** Why nothing is shorter: a proof, cut down to what a person can follow. */
package org.addseq.teach.why;
