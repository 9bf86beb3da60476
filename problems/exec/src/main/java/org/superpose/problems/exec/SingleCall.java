package org.superpose.problems.exec;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** A program that is started for one point, which it gets as arguments. What it prints last is its answer. */
final class SingleCall implements Exchange {
    private final Chatter chatter = new Chatter();
    private final int wanted;
    private final Deque<Double> lastNumbers = new ArrayDeque<>();
    private String lastLine = "";
    private final Child child;

    SingleCall(Command command, double[] x, int worker, int constraintCount) {
        wanted = 1 + constraintCount;
        child = new Child(command.builder(x, worker), chatter, this::hear);
    }

    private synchronized void hear(String line) {
        chatter.add(line);
        lastLine = line;
        PrintedNumbers.findAll(line).forEach(number -> {
            lastNumbers.addLast(number);
            if (lastNumbers.size() > wanted) {
                lastNumbers.removeFirst();
            }
        });
    }

    @Override
    public Child child() {
        return child;
    }

    @Override
    public void send(double[] x) {
        child.closeInput();
    }

    @Override
    public Optional<Reply> poll() throws InterruptedException {
        if (!child.hasEnded(POLL_MILLIS)) {
            return Optional.empty();
        }
        if (child.status() != 0) {
            throw new Fault(Fault.Kind.BROKEN, "the program ended with status " + child.status() + ".");
        }
        return Optional.of(reply());
    }

    private synchronized Reply reply() {
        Optional<Reply> object = Reply.of(lastLine).filter(reply -> lastLine.startsWith("{") && reply.hasObjective());
        if (object.isPresent()) {
            return object.get();
        }
        if (lastNumbers.size() < wanted) {
            String lack = wanted == 1
                    ? "no number."
                    : "fewer than " + wanted + " numbers: the objective, then each constraint.";
            throw new Fault(Fault.Kind.BROKEN, "the program printed " + lack);
        }
        return Reply.ofNumbers(List.copyOf(lastNumbers));
    }
}
