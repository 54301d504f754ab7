/** Exact search. Not API. */
package org.addseq.engine.search;
