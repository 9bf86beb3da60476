package org.superpose.problems.rcpsp;

import org.superpose.api.text.NumberReader;
import org.superpose.api.text.TextFile;

/** Reads Patterson's layout: the sizes, the capacities, and each activity's duration, demands and successors. */
final class PattersonReader {
    private PattersonReader() {}

    static Project read(TextFile file) {
        NumberReader numbers = new NumberReader(file);
        numbers.skipTitles();
        int activities = numbers.whole("the number of activities", 3, ProjectBuilder.MOST_TASKS);
        int resources = numbers.whole("the number of resources", 0, ProjectBuilder.MOST_RESOURCES);
        ProjectBuilder.requireWithinLimits(activities, resources, numbers::error);
        numbers.skipCaptions();
        double[] capacities = numbers.amounts("a capacity", resources);
        numbers.skipCaptions();
        ProjectBuilder builder = new ProjectBuilder(file);
        for (int activity = 0; activity < activities; activity++) {
            double duration = numbers.amount("a duration");
            double[] demands = numbers.amounts("a demand", resources);
            builder.add(new Task(Integer.toString(activity + 1), duration, demands, numbers.line()));
            for (int left = numbers.whole("the number of successors", 0, activities); left > 0; left--) {
                builder.add(readLink(numbers, activity, activities));
            }
        }
        numbers.end();
        return builder.buildWithDummies(capacities);
    }

    static Link readLink(NumberReader numbers, int activity, int activities) {
        int successor = numbers.whole("a successor of activity " + (activity + 1), 1, activities);
        return new Link(activity, successor - 1, numbers.line());
    }
}
