/**
 * The problem and the answer as values, and the verifier. Only {@link org.addseq.core.Step} is API.
 */
package org.addseq.core;
