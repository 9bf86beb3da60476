package org.superpose.problems.rcpsp;

import java.util.List;
import java.util.regex.Pattern;
import org.superpose.api.text.NumberReader;
import org.superpose.api.text.TextFile;

/** Reads PSPLIB's single-mode layout: a preamble, the precedences, the durations and demands, and the capacities. */
final class PsplibReader {
    private static final Pattern SIGNS = Pattern.compile("supersource|file with basedata|PRECEDENCE RELATIONS:");
    private static final Pattern ACTIVITIES = label("supersource/sink\\h*+\\)");
    private static final Pattern RENEWABLE = label("-\\h*+renewable");
    private static final List<Pattern> CONSUMED = List.of(label("nonrenewable"), label("doubly constrained"));
    private static final String CAPTIONS = ":?(?:\\s*+(?:jobnr|R\\h*+1\\b|--).*+){0,2}";
    private static final String MULTI_MODE = " This is a multi-mode project, and only single-mode ones can be read.";

    private final NumberReader numbers;
    private final ProjectBuilder builder;

    private PsplibReader(TextFile file) {
        numbers = new NumberReader(file);
        builder = new ProjectBuilder(file);
    }

    static boolean recognises(TextFile file) {
        return SIGNS.matcher(file.text()).find();
    }

    static Project read(TextFile file) {
        return new PsplibReader(file).read();
    }

    private Project read() {
        skipPast(ACTIVITIES, "jobs (incl. supersource/sink )");
        int activities = numbers.whole("the number of activities", 3, ProjectBuilder.MOST_TASKS);
        skipPast(RENEWABLE, "- renewable");
        int resources = numbers.whole("the number of resources", 0, ProjectBuilder.MOST_RESOURCES);
        ProjectBuilder.requireWithinLimits(activities, resources, numbers::error);
        for (Pattern kind : CONSUMED) {
            if (numbers.skipPast(kind).isPresent() && numbers.amount("the number of resources") > 0) {
                throw numbers.error("some resources are not renewable." + MULTI_MODE);
            }
        }
        skipHeading("PRECEDENCE RELATIONS");
        for (int activity = 0; activity < activities; activity++) {
            readSuccessors(activity, activities);
        }
        requireEndOfTable();
        skipHeading("REQUESTS/DURATIONS");
        for (int activity = 0; activity < activities; activity++) {
            numbers.requireWidth(3 + resources);
            beginRow(activity);
            double duration = numbers.amount("a duration");
            double[] demands = numbers.amounts("a demand", resources);
            builder.add(new Task(Integer.toString(activity + 1), duration, demands, numbers.line()));
        }
        requireEndOfTable();
        skipHeading("RESOURCE AVAILABILITIES");
        double[] capacities = resources == 0 ? new double[0] : numbers.row("a capacity", resources);
        numbers.end();
        return builder.buildWithDummies(capacities);
    }

    private void readSuccessors(int activity, int activities) {
        int listed = numbers.width() - 3;
        beginRow(activity);
        int count = numbers.whole("the number of successors", 0, activities);
        if (count != listed) {
            throw numbers.error("this row promises " + count + " successors, but lists " + Math.max(0, listed) + ".");
        }
        for (int i = 0; i < count; i++) {
            builder.add(PattersonReader.readLink(numbers, activity, activities));
        }
    }

    private void beginRow(int activity) {
        numbers.whole("the activity's number", activity + 1, activity + 1);
        if (numbers.amount("the mode") != 1) {
            throw numbers.error("activity " + (activity + 1) + " does not have exactly one mode." + MULTI_MODE);
        }
    }

    private void requireEndOfTable() {
        NumberReader ahead = numbers.copy();
        if (ahead.hasNext() && !Double.isNaN(ahead.next("a heading"))) {
            throw ahead.error("this row is left over: the file holds more activities than its header promises.");
        }
    }

    private void skipHeading(String heading) {

        skipPast(Pattern.compile(heading.replace(" ", "\\h*+") + CAPTIONS, Pattern.CASE_INSENSITIVE), heading);
    }

    private void skipPast(Pattern pattern, String text) {
        if (numbers.skipPast(pattern).isEmpty()) {
            throw numbers.error("'" + text + "' should follow, but is missing. Is the file cut off?");
        }
    }

    private static Pattern label(String words) {
        return Pattern.compile(words + "\\h*+:", Pattern.CASE_INSENSITIVE);
    }
}
