/** The sockets to Jupyter, and the life of the kernel's process. Not API. */
package org.addseq.kernel.wire;
