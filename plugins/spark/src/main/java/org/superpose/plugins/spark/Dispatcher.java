package org.superpose.plugins.spark;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.slf4j.LoggerFactory;
import org.superpose.api.InputException;
import org.superpose.api.backend.Job;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/**
 * Keeps the cluster's cores busy and hands in their results. The runs go out in waves, each a Spark job with one group
 * for every core. Waves overlap, so no core waits for the slowest run of a wave, and each is cut by the latest pace.
 */
final class Dispatcher {
    private final Application application;
    private final JavaSparkContext spark;
    private final Job job;
    private final Backlog backlog;
    private final Duration patience;
    private final List<SimpleFutureAction<BoxedUnit>> waves = new ArrayList<>();

    /** Filled by Spark's scheduler, whose one thread must not wait for the store. */
    private final BlockingQueue<Group.Outcome> arrivals = new LinkedBlockingQueue<>();

    private int groupsOut;
    private boolean hadExecutor;
    private long executorSeenNanos = System.nanoTime();

    Dispatcher(Application application, Job job) {
        this.application = application;
        this.job = job;
        spark = application.context();
        backlog = new Backlog(job.tasks());
        patience = Duration.ofSeconds(job.parameters().get(SparkBackend.EXECUTOR_TIMEOUT));
    }

    void run() throws InterruptedException {
        LossWarner warner = new LossWarner();
        spark.sc().addSparkListener(warner);
        try {
            dispatch();
        } catch (IllegalStateException e) {
            if (!spark.sc().isStopped()) {
                throw e;
            }
            // Once the master has ended the application every call fails, and only the waves know why.
            waves.removeIf(this::hasSucceeded);
            throw new IllegalStateException(application.master().url() + " ended the application.", e);
        } finally {
            spark.sc().removeSparkListener(warner);
        }
    }

    private void dispatch() throws InterruptedException {
        while ((groupsOut > 0 || !backlog.isEmpty()) && !job.isCancelled()) {
            int cores = spark.defaultParallelism();
            while (groupsOut < 2 * cores && !backlog.isEmpty()) {
                submit(backlog.take(cores));
            }
            Group.Outcome outcome = arrivals.poll(Application.POLL_MILLIS, TimeUnit.MILLISECONDS);
            if (outcome != null) {
                handIn(outcome);
            }
            if (arrivals.isEmpty()) {
                waves.removeIf(this::hasSucceeded);
                watchExecutors(outcome != null || application.hasExecutor());
            }
        }
    }

    private void submit(List<Group> groups) {
        List<Object> partitions =
                IntStream.range(0, groups.size()).<Object>mapToObj(i -> i).toList();
        waves.add(spark.sc()
                .submitJob(
                        spark.parallelize(groups, groups.size()).rdd(),
                        new RunGroup(application.workerJarName(), Backlog.GROUP_TIME),
                        CollectionConverters.asScala(partitions).toSeq(),
                        (partition, outcome) -> {
                            arrivals.add(outcome);
                            return BoxedUnit.UNIT;
                        },
                        () -> BoxedUnit.UNIT));
        groupsOut += groups.size();
    }

    private void handIn(Group.Outcome outcome) {
        for (int i = 0; i < outcome.results().size(); i++) {
            job.complete(outcome.indices().get(i), outcome.results().get(i));
        }
        backlog.settle(outcome);
        groupsOut--;
    }

    /** A run that fails is a result. A wave fails by a fault of the cluster, which Spark has already retried. */
    private boolean hasSucceeded(SimpleFutureAction<BoxedUnit> wave) {
        if (!wave.isCompleted()) {
            return false;
        }
        if (wave.value().get().isFailure()) {
            Throwable cause = wave.value().get().failed().get();
            throw new IllegalStateException(application.master().url() + ": " + Application.firstLine(cause), cause);
        }
        return true;
    }

    private void watchExecutors(boolean present) {
        if (present) {
            hadExecutor = true;
            executorSeenNanos = System.nanoTime();
        } else if (System.nanoTime() - executorSeenNanos > patience.toNanos()) {
            String lack = "the cluster " + application.master().url() + " granted no executor within "
                    + patience.toSeconds() + " s";
            throw hadExecutor
                    ? new IllegalStateException(lack + " of losing its last. The same command goes on from here.")
                    : new InputException(lack + ". Check that a worker has a free core and the memory of"
                            + " spark.executor.memory, and can reach this machine; or raise -b "
                            + SparkBackend.EXECUTOR_TIMEOUT + ".");
        }
    }

    /** Warns once for each cause, as a worker starts a failing executor again and again. */
    private static final class LossWarner extends SparkListener {
        private final Set<String> causes = new HashSet<>();

        @Override
        public void onExecutorRemoved(SparkListenerExecutorRemoved event) {
            String cause = event.reason().strip();
            if (causes.add(cause)) {
                LoggerFactory.getLogger(Dispatcher.class)
                        .warn(
                                "lost the executor {} ({}). Any runs that it had are done again.",
                                event.executorId(),
                                cause);
            }
        }
    }
}
