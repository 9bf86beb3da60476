package org.superpose.internal.run;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.superpose.AskTell;
import org.superpose.Result;
import org.superpose.api.InputException;
import org.superpose.api.problem.Evaluation;
import org.superpose.api.problem.Evaluator;
import org.superpose.api.space.Point;

/** Ask and tell: the run goes on in a thread of its own, and waits at each evaluation for the caller's answer. */
public final class Exchange implements AskTell, Interception {
    /** How long the run waits before it looks again whether its time is up. */
    private static final long POLL_MILLIS = 20;

    private final int constraintCount;
    /** In the order in which the run will evaluate them. */
    private final Deque<Question> questions = new ArrayDeque<>();

    private final CompletableFuture<Result> result = new CompletableFuture<>();
    private @Nullable Thread thread;
    private Runnable cancel = () -> {};
    private boolean ending;

    public Exchange(int constraintCount) {
        this.constraintCount = constraintCount;
    }

    public synchronized void start(Supplier<Result> run, Runnable canceller) {
        cancel = canceller;
        thread = new Thread(() -> complete(run), "superpose-ask-tell");
        thread.setDaemon(true);
        thread.start();
    }

    private void complete(Supplier<Result> run) {
        try {
            result.complete(run.get());
        } catch (RuntimeException | Error e) {
            result.completeExceptionally(e);
        }
        synchronized (this) {
            notifyAll();
        }
    }

    @Override
    public synchronized void beforeBatch(Supplier<List<Point>> values) {
        values.get().forEach(point -> questions.add(new Question(point)));
    }

    @Override
    public Evaluator around(Evaluator evaluator) {
        return this::awaitAnswer;
    }

    private synchronized double awaitAnswer(Point point, Evaluation evaluation) {
        if (questions.isEmpty()) {
            questions.add(new Question(point.copy()));
        }
        notifyAll();
        Question question = questions.element();
        while (!question.told && !ending && !evaluation.isCancelled() && pause()) {
            notifyAll();
        }
        if (!question.told && questions.stream().noneMatch(later -> later.told)) {
            if (ending) {
                cancel.run();
            }
            throw new CancellationException();
        }
        // One that was never told counts as failed, so that those told after it are not lost.
        questions.remove();
        for (int i = 0; i < question.constraints.length; i++) {
            evaluation.setConstraint(i, question.constraints[i]);
        }
        return question.objective;
    }

    @Override
    public synchronized List<Trial> ask() {
        while (!result.isDone()) {
            List<Trial> open = questions.stream()
                    .filter(question -> !question.told)
                    .map(Trial.class::cast)
                    .toList();
            if (!open.isEmpty()) {
                return open;
            }
            if (!pause()) {
                break;
            }
        }
        return List.of();
    }

    /** Returns false if the thread was interrupted. */
    @SuppressWarnings("WaitNotInLoop") // Each caller loops.
    private boolean pause() {
        try {
            wait(POLL_MILLIS);
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    @Override
    public Result result() {
        close();
        return result.join();
    }

    @Override
    public void close() {
        Thread running;
        synchronized (this) {
            ending = true;
            running = thread;
            notifyAll();
        }
        Threads.join(Objects.requireNonNull(running));
    }

    private final class Question implements Trial {
        private final Point point;
        private double objective = Double.NaN;
        private double[] constraints = new double[0];
        private boolean told;

        private Question(Point point) {
            this.point = point;
        }

        @Override
        public Point point() {
            return point.copy();
        }

        @Override
        public void tell(double value, double... constraintValues) {
            if (constraintValues.length != constraintCount && Double.isFinite(value)) {
                throw new InputException("the problem has " + constraintCount + " constraints, but "
                        + constraintValues.length + " values were told.");
            }
            synchronized (Exchange.this) {
                if (told) {
                    throw new IllegalStateException("this trial has been told already");
                }
                objective = value;
                constraints = Arrays.copyOf(constraintValues, constraintCount);
                told = true;
                Exchange.this.notifyAll();
            }
        }
    }
}
