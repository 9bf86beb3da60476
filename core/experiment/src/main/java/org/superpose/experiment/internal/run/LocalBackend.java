package org.superpose.experiment.internal.run;

import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.backend.Backend;
import org.superpose.api.backend.Job;

/** Runs an experiment on this machine's threads. */
@Extension
public final class LocalBackend implements Backend {
    public static final String ID = "local";

    @Override
    public Description description() {
        return Description.of(ID, "Runs an experiment on this machine's threads");
    }

    @Override
    public void execute(Job job) throws InterruptedException {
        List<String> tasks = job.tasks();
        AtomicInteger next = new AtomicInteger();
        Runnable worker = () -> {
            for (int task = next.getAndIncrement();
                    task < tasks.size() && !job.isCancelled();
                    task = next.getAndIncrement()) {
                job.complete(task, job.runHere(tasks.get(task)));
            }
        };
        int threads = Math.min(job.threads(), tasks.size());
        ExecutorService pool = Executors.newFixedThreadPool(
                threads,
                new ThreadFactoryBuilder().setNameFormat("superpose-run-%d").build());
        try {
            for (Future<Object> done : pool.invokeAll(Collections.nCopies(threads, Executors.callable(worker)))) {
                Futures.getUnchecked(done);
            }
        } finally {
            pool.shutdown();
            Uninterruptibles.awaitTerminationUninterruptibly(pool);
        }
    }
}
