package org.superpose.experiment.internal.run;

/** One run: the index of its cell, and its seed. A backend sees it as a line of text. */
public record Task(int cell, long seed) {
    public static Task parse(String line) {
        int space = line.indexOf(' ');
        return new Task(
                Integer.parseInt(line.substring(0, space)),
                Long.parseLong(line.substring(space + 1).strip()));
    }

    public String line() {
        return cell + " " + seed;
    }
}
