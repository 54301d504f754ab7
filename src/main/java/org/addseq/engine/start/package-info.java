/** The quick constructions that give a first sequence. Not API. */
package org.addseq.engine.start;
