/** Controls that people drag and click, as the models of Jupyter's standard widgets. Not API. */
package org.addseq.view.widget;
