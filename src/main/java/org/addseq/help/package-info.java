/** The help pages, made from the API's own Javadoc. Not API. */
package org.addseq.help;
