package org.superpose.problems.exec;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.superpose.api.Numbers;
import org.superpose.api.problem.Evaluation;
import org.superpose.api.problem.Evaluator;
import org.superpose.api.space.Point;
import org.superpose.api.space.RealSpace;

/** One thread's copy of the program. It is started for the first point, and again after each fault. */
final class ProgramEvaluator implements Evaluator {
    private static final Logger LOG = LoggerFactory.getLogger(ProgramEvaluator.class);
    private static final Duration SILENCE_BEFORE_HINT = Duration.ofSeconds(3);
    private static final Duration SILENCE_BEFORE_LAST_HINT = Duration.ofMillis(500);
    private static final String FLUSH_HINT = "If it has printed its answer, it must also end the line and flush its"
            + " output; in Python: print(value, flush=True).";

    private final Program program;
    private final RealSpace space;
    private final int constraintCount;
    private final int worker;
    private @Nullable Exchange exchange;
    private boolean closed;

    ProgramEvaluator(Program program, RealSpace space, int constraintCount) {
        this.program = program;
        this.space = space;
        this.constraintCount = constraintCount;
        this.worker = program.workers().take();
    }

    @Override
    public double evaluate(Point point, Evaluation evaluation) {
        double[] x = point.reals();
        Duration startUp =
                exchange == null && !program.perPoint() ? program.health().startUp() : Duration.ZERO;
        Exchange current = exchange == null ? start(x) : exchange;
        exchange = current;
        boolean reusable = false;
        try {
            double objective = await(current, x, startUp, evaluation).report(constraintCount, evaluation);
            program.health().noteSuccess();
            reusable = true;
            return objective;
        } catch (Fault fault) {
            reusable = fault.kind() == Fault.Kind.DECLINED;
            throw program.health().noteFailure(explained(fault, current.child(), reusable), PointText.json(space, x));
        } finally {
            if (!reusable || program.perPoint()) {
                current.child().kill();
                exchange = null;
            }
        }
    }

    private Exchange start(double[] x) {
        return program.perPoint()
                ? new SingleCall(program.command(), x, worker, constraintCount)
                : new Conversation(program.command(), space, worker);
    }

    private Reply await(Exchange current, double[] x, Duration startUp, Evaluation evaluation) {
        long started = System.nanoTime();
        current.send(x);
        try {
            Optional<Reply> reply = current.poll();
            while (reply.isEmpty()) {
                checkPatience(Duration.ofNanos(System.nanoTime() - started), startUp, evaluation);
                reply = current.poll();
            }
            program.health().noteAnswer(Duration.ofNanos(System.nanoTime() - started));
            return reply.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
    }

    private void checkPatience(Duration waited, Duration startUp, Evaluation evaluation) {
        boolean cancelled = evaluation.isCancelled();
        boolean mayBeBuffering = !program.perPoint() && !program.health().hasAnswered();
        Duration tolerated = cancelled ? SILENCE_BEFORE_LAST_HINT : SILENCE_BEFORE_HINT;
        if (mayBeBuffering
                && waited.compareTo(tolerated) > 0
                && program.health().claimHint()) {
            LOG.warn("the program has not yet answered its first point. {}", FLUSH_HINT);
        }
        if (cancelled) {
            throw new CancellationException("the run has ended");
        }
        Duration limit = program.timeout().orElse(null);
        if (limit != null && waited.compareTo(limit.plus(startUp)) > 0) {
            String seconds = Numbers.rounded((double) limit.toNanos() / 1e9, 6);
            String hint = mayBeBuffering ? " " + FLUSH_HINT : "";
            throw new Fault(
                    Fault.Kind.TIMED_OUT, "the program gave no answer within the timeout of " + seconds + " s." + hint);
        }
    }

    /** Adds the program's last words, which may still be on their way through the other pipe. */
    private Fault explained(Fault fault, Child child, boolean staysAlive) {
        if (!staysAlive) {
            child.kill();
        } else if (!program.health().hasFailed()) {
            child.awaitChatter();
        }
        return new Fault(fault.kind(), fault.getMessage() + child.chatter().tail());
    }

    @Override
    public void close() {
        if (exchange != null) {
            exchange.child().dismiss();
            exchange = null;
        }
        if (!closed) {
            closed = true;
            program.workers().release(worker);
        }
    }
}
