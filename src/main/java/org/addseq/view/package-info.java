/** The door through which a front end displays values. Views only show. Not API. */
package org.addseq.view;
