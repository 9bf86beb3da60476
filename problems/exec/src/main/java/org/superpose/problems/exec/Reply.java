package org.superpose.problems.exec;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.superpose.api.Numbers;
import org.superpose.api.problem.Evaluation;

/**
 * What a program meant as its answer, well-formed or not.
 *
 * @param line how it was printed
 * @param members those of its JSON object; a bare number is the member {@code objective}
 */
record Reply(String line, Map<String, Object> members) {
    private static final String OBJECTIVE = "objective";
    private static final String CONSTRAINTS = "constraints";
    private static final Pattern ANSWER_START = Pattern.compile("\\{\\s*+\"(?:objective|constraints)\"");

    /** Returns nothing for chatter. A broken object that starts like an answer is a malformed one: no other will come. */
    static Optional<Reply> of(String line) {
        return PrintedNumbers.parse(line)
                .map(number -> Map.<String, Object>of(OBJECTIVE, number))
                .or(() -> JsonLine.parse(line))
                .or(() -> ANSWER_START.matcher(line).lookingAt() ? Optional.of(Map.of()) : Optional.empty())
                .map(members -> new Reply(line, members));
    }

    /** Takes the objective, then each constraint's value. */
    static Reply ofNumbers(List<Double> numbers) {
        return new Reply(
                numbers.stream().map(Numbers::exact).collect(Collectors.joining(" ")),
                Map.of(OBJECTIVE, numbers.get(0), CONSTRAINTS, numbers.subList(1, numbers.size())));
    }

    boolean hasObjective() {
        return members.containsKey(OBJECTIVE);
    }

    String quoted() {
        return "'" + Chatter.printable(line) + "'";
    }

    /**
     * Hands the constraints' values to the evaluation, and returns the objective.
     *
     * @throws Fault unless all are there and finite
     */
    double report(int constraintCount, Evaluation evaluation) {
        if (!hasObjective()) {
            throw malformed("it must be a number, or a JSON object with an \"objective\".");
        }
        double objective = finite(members.get(OBJECTIVE));
        Object given = members.getOrDefault(CONSTRAINTS, List.of());
        // Several languages write a list of one number as that number, and an empty one as null.
        List<?> values = given instanceof List<?> list ? list : List.of(given);
        if (values.size() != constraintCount && !(constraintCount == 0 && given.equals(Double.NaN))) {
            throw malformed("its \"constraints\" must list as many values as the file declares, which is "
                    + constraintCount + ".");
        }
        for (int i = 0; i < constraintCount; i++) {
            evaluation.setConstraint(i, finite(values.get(i)));
        }
        return objective;
    }

    private double finite(@Nullable Object value) {
        Object read = value instanceof String text ? PrintedNumbers.parse(text).orElse(null) : value;
        if (!(read instanceof Double number)) {
            throw malformed("its objective and constraints must be numbers.");
        }
        if (!Double.isFinite(number)) {
            throw new Fault(Fault.Kind.DECLINED, "the program answered " + quoted() + ".");
        }
        return number;
    }

    private Fault malformed(String cause) {
        return new Fault(Fault.Kind.BROKEN, "the program's answer " + quoted() + " is malformed: " + cause);
    }
}
