/** Keeps widgets in step with the front end, over comms. Not API. */
package org.addseq.kernel.widget;
