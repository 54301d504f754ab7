/** What happens when someone drags or clicks: it joins widgets, solvers and views. Not API. */
package org.addseq.interactive;
