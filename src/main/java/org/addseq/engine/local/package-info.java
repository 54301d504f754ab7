/** Local search, for goals that are too large to prove. Not API. */
package org.addseq.engine.local;
