package org.superpose.plugins.spark;

import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.InputException;
import org.superpose.api.Parameter;
import org.superpose.api.backend.Backend;
import org.superpose.api.backend.Job;

/** Runs an experiment as a Spark application whose driver is this process. */
@Extension
public final class SparkBackend implements Backend {
    static final Parameter<String> MASTER = Parameter.text("master", Master.FORMS + "; set by --master");
    static final Parameter<Integer> MASTER_TIMEOUT = Parameter.integer(
                    "master-timeout", 60, "seconds for Spark to start and for the master to answer")
            .atLeast(1);
    static final Parameter<Integer> EXECUTOR_TIMEOUT = Parameter.integer(
                    "executor-timeout", 60, "seconds that the experiment waits while it has no executor")
            .atLeast(1);

    @Override
    public Description description() {
        return Description.of(
                        "spark",
                        "Runs an experiment on an Apache Spark cluster",
                        MASTER,
                        MASTER_TIMEOUT,
                        EXECUTOR_TIMEOUT)
                .withNotes("""
                        The workers need only Spark and Java: the plugins and the problems' files are sent to them.
                        Spark's own settings keep their names, as in -b spark.executor.memory=4g.
                        """);
    }

    @Override
    public void execute(Job job) throws InterruptedException {
        Master master = Master.parse(job.parameters()
                .find(MASTER)
                .orElseThrow(() -> new InputException("the backend 'spark' needs --master: " + Master.FORMS + ".")));
        ClassLoader plugin = SparkBackend.class.getClassLoader();
        if (plugin.getResource("org/apache/spark/SparkContext.class") == null) {
            throw new InputException("Spark's jars are missing. Keep the folder lib beside the plugin's jar.");
        }
        // Spark finds classes through the context loader, which its threads inherit from this one.
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(plugin);
        try (Application application = new Application(master, job)) {
            if (application.awaitStart()) {
                new Dispatcher(application, job).run();
            }
        } finally {
            thread.setContextClassLoader(before);
        }
    }
}
