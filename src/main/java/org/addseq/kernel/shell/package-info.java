/**
 * Runs cells in a JShell of our own, whose variables keep their values and whose code can always be
 * stopped. Not API.
 */
package org.addseq.kernel.shell;
