/** Window methods, for long targets. Not API. */
package org.addseq.engine.local.window;
