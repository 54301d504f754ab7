/** Lays out a circuit and draws it. Not API. */
package org.addseq.view.diagram;
