package org.superpose.api.backend;

import org.superpose.api.Component;
import org.superpose.api.InputException;

/**
 * Executes the runs of an experiment, on this machine or on others.
 *
 * <p>Tasks and results are lines of text that a backend carries and never reads. The user sets its declared parameters
 * with {@code -b NAME=VALUE}; {@code --master URL} sets the one named {@code master}.
 *
 * <pre>{@code
 * public void execute(Job job) {
 *     for (int task = 0; task < job.tasks().size() && !job.isCancelled(); task++) {
 *         job.complete(task, job.runHere(job.tasks().get(task)));
 *     }
 * }
 * }</pre>
 */
public interface Backend extends Component {
    /**
     * Returns when every task is complete, or soon after the job is cancelled. It is not called for a job without tasks.
     * An exception ends the experiment with its message; the results that were handed in are kept.
     *
     * @throws InputException if the parameters cannot be used
     */
    void execute(Job job) throws InterruptedException;
}
