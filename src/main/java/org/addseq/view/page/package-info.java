/** Text, tables and pages, as HTML and plain text at once. Not API. */
package org.addseq.view.page;
