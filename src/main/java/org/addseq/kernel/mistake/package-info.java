/**
 * Explains why a cell does not compile, and offers the fix. Repairs mend text that is not Java, and
 * advisers read the errors in text that is.
 */
package org.addseq.kernel.mistake;
