/**
 * Runs long work on any number of threads, or from a checkpoint, with one result. Not API.
 *
 * <p>A search cuts its work into {@link Task}s, and hands them to the {@link Scheduler} in lists,
 * called <b>waves</b>. The results are merged in the order of the list, whichever was ready first,
 * and the next wave may depend on them. Nothing else may shape it: no search learns how many
 * threads there are, or how much {@link Effort} is left. So the tasks of a call form one numbered
 * list that depends on the goal alone, and the effort only says where in it to stop.
 *
 * <p>Three things follow. The threads cannot change an answer. More effort cannot make it worse, as
 * it does the same work first. And the finished results, kept in a {@link Journal}, are all that it
 * takes to go on after a stop.
 */
package org.addseq.engine.run;
