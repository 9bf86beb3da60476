package org.superpose.benchmarks;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Whole processes, by wall time: start-up, a second thread, and a small heap. */
final class Processes {
    private static final String JAVA_HOME = System.getProperty("java.home");
    private static final String LONG_FLOW_SHOP = "pfsp:ta081 -a p-wsar --evaluations 3000000";
    private static final Pattern MEDIAN = Pattern.compile("\"median\"\\s*:\\s*([-+.\\deE]+)");
    private static final Pattern EVALUATIONS = Pattern.compile("\"evaluations\"\\s*:\\s*(\\d+)");

    private Processes() {}

    static void startUp(Lab lab) {
        String arguments = "karaboga:sphere@30 --evaluations 1000";
        Contestant same = solve(arguments + " -a de -p population=" + Rates.POPULATION, "");
        Contestant byDefault = solve(arguments, "");
        // Only what MOEA needs is on its class path, for every further jar would slow its start.
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.matches(".*(classes|/moeaframework-.*|/commons-(math3|lang3|text|io)-.*)"))
                .collect(Collectors.joining(File.pathSeparator));
        List<String> java = List.of(JAVA_HOME + "/bin/java", "-cp", classPath, Moea.class.getName(), "1000");
        Contestant moea = new Contestant("MOEA DE", seed -> new Outcome(1000, Double.parseDouble(output(java, ""))));
        List<Contestant> all = List.of(same, byDefault, moea);
        Race race = new Race(all, 1, 7);
        printTimes(lab.report(), "Start-up: 1,000 evaluations as a whole process", race, all);
        Spread ratio = race.ratio(same, moea, Lap::wallSeconds);
        lab.report()
                .target(
                        "1,000 evaluations of `de`, whole process: time over MOEA DE's",
                        "at most 2",
                        ratio,
                        ratio.median() <= 2);
    }

    static void threads(Lab lab) {
        threads(lab.report(), "cec2020:f9@10 -a aaa --evaluations 500000 --runs 30", 1.7);
        threads(lab.report(), LONG_FLOW_SHOP, 1.4);
    }

    private static void threads(Report report, String arguments, double target) {
        Contestant one = solve(arguments + " --threads 1", "");
        Contestant two = solve(arguments + " --threads 2", "");
        Race race = new Race(List.of(one, two), 0, 3);
        printTimes(report, "Two threads against one", race, List.of(one, two));
        report.atLeast(
                "`" + arguments + "`: speed on two threads over one", target, race.ratio(one, two, Lap::wallSeconds));
    }

    static void smallHeap(Lab lab) {
        List<Contestant> all = Stream.of(
                        "pfsp:ta051 --evaluations 100000000",
                        "karaboga:rastrigin@2 -a p-wsar --evaluations 100000000",
                        LONG_FLOW_SHOP)
                .map(arguments -> solve(arguments, "-Xmx64m"))
                .toList();
        Race race = new Race(all, 0, 1);
        printTimes(lab.report(), "In a heap of 64 MB", race, all);
        double most = race.of(race.least(all, lap -> -lap.evaluations()), Lap::evaluations)
                .median();
        lab.report().target("evaluations of one run in a heap of 64 MB", "100,000,000", most, most >= 1e8);
    }

    private static void printTimes(Report report, String title, Race race, List<Contestant> all) {
        report.table(title, "", "seconds", "median best");
        all.forEach(one -> report.row(
                one.name(),
                race.of(one, Lap::wallSeconds),
                race.of(one, Lap::objective).median()));
    }

    private static Contestant solve(String arguments, String javaOptions) {
        return new Contestant("`solve " + arguments + "`", seed -> {
            List<String> command = new ArrayList<>(
                    List.of(Lab.DISTRIBUTION.resolve("bin/superpose").toString()));
            command.addAll(List.of(
                    "solve %s --seed %d --json".formatted(arguments, seed).split(" ", -1)));
            String json = output(command, javaOptions);
            return new Outcome((long) first(EVALUATIONS, json), first(MEDIAN, json));
        });
    }

    private static double first(Pattern field, String json) {
        return Double.parseDouble(
                field.matcher(json).results().findFirst().orElseThrow().group(1));
    }

    private static String output(List<String> command, String javaOptions) {
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(Redirect.INHERIT);
        builder.environment().putAll(Map.of("JAVA_HOME", JAVA_HOME, "JAVA_OPTS", javaOptions));
        try {
            Process process = builder.start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new IllegalStateException(String.join(" ", command) + " failed");
            }
            return output;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
