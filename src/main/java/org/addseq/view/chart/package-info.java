/** Charts in the house style. Not API. */
package org.addseq.view.chart;
