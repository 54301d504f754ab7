/** The commands of the runnable jar: install, uninstall, lab and run. Not API. */
package org.addseq.cli;
