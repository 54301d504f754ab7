/** Local search, for sets of short targets. Not API. */
package org.addseq.engine.local.sets;
