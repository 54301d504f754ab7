/** What Tab and Shift-Tab offer. Cursors count Java chars. */
package org.addseq.kernel.assist;
