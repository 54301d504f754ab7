/**
 * The textbook methods, as their sources describe them. Where a method makes a power twice, or one
 * that no target needs, that step is left out. Not API.
 */
package org.addseq.teach.methods;
