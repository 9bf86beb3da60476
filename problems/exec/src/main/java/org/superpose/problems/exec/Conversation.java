package org.superpose.problems.exec;

import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.superpose.api.problem.ObjectiveUnavailableException;
import org.superpose.api.space.RealSpace;

/** A program that stays alive, reads a JSON object a line and answers a line. */
final class Conversation implements Exchange {
    private final RealSpace space;
    private final Chatter chatter = new Chatter();

    /** Room for the reply and for one too many, which is all that is needed to tell that there are too many. */
    private final BlockingQueue<Reply> replies = new ArrayBlockingQueue<>(2);

    private final Child child;

    Conversation(Command command, RealSpace space, int worker) {
        this.space = space;
        child = new Child(command.builder(new double[0], worker), chatter, this::hear);
    }

    private void hear(String line) {
        if (Reply.of(line).filter(replies::offer).isEmpty()) {
            chatter.add(line);
        }
    }

    @Override
    public Child child() {
        return child;
    }

    @Override
    public void send(double[] x) {
        Reply surplus = replies.peek();
        if (surplus != null) {
            // From here on each point would get the value of another, and no result could be trusted.
            throw new ObjectiveUnavailableException("the program printed more than one answer to a point; the further"
                    + " one was " + surplus.quoted() + ". Print other numbers with a label, or to stderr.");
        }
        child.write(PointText.json(space, x) + "\n");
    }

    @Override
    public Optional<Reply> poll() throws InterruptedException {
        Reply reply = replies.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
        if (reply != null || !child.hasEnded(0)) {
            return Optional.ofNullable(reply);
        }
        if (!replies.isEmpty()) {
            return Optional.of(replies.remove());
        }
        String hint = child.status() == 0 ? " It must keep reading lines, unless its file says 'mode: per-point'." : "";
        throw new Fault(
                Fault.Kind.BROKEN, "the program ended with status " + child.status() + " before it answered." + hint);
    }
}
