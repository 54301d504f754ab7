/** Opens and writes the files that users name. Not API. */
package org.addseq.io;
