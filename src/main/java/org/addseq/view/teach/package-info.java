/** The displays of reviews, textbook methods and bounds. Not API. */
package org.addseq.view.teach;
