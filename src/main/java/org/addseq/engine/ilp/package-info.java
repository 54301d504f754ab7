/** Integer programs on ojAlgo: the covering model and the paper's. Not API. */
package org.addseq.engine.ilp;
