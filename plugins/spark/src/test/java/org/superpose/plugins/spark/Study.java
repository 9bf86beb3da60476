package org.superpose.plugins.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.superpose.testkit.internal.PluginJar;
import org.superpose.testkit.internal.Prerequisites;

/** A user's folder with a plan, a third party's plugin and problem files, and the command line that runs it. */
final class Study {
    static final Path MODULE = Prerequisites.root().resolve("plugins/spark");

    /** A run of {@code stranger} leaves its process's id in a folder, and waits for as long as that folder exists. */
    private static final String GATE = """
            void passGate() {
                java.io.File gate = new java.io.File("%s");
                try {
                    if (gate.exists()) {
                        new java.io.File(gate, "" + ProcessHandle.current().pid()).createNewFile();
                    }
                    while (gate.exists()) {
                        Thread.sleep(50);
                    }
                } catch (java.io.IOException | InterruptedException e) {
                    throw new IllegalStateException(e);
                }
            }
            """;

    private final Path folder;
    private final Path originals;
    private final Path gate;

    Study(Path folder) throws IOException {
        this.folder = folder;
        originals = folder.resolve("my study");
        gate = folder.resolve("gate");
        String search = "passGate(); run.randomize(solution); run.evaluate(solution);";
        PluginJar.of("stranger")
                .compiling("stranger", PluginJar.algorithm("stranger", GATE.formatted(gate), search))
                .writeTo(originals.resolve("plugins/stranger.jar"));
        for (String example : List.of("flow-shop.csv", "can.yaml", "simulator.yaml", "simulator.py")) {
            Files.copy(Prerequisites.root().resolve("examples").resolve(example), originals.resolve(example));
        }
    }

    /** Adds the algorithm {@code faulty}, whose every run throws. */
    void addFaultyPlugin() throws IOException {
        PluginJar.of("faulty")
                .compiling(
                        "faulty",
                        PluginJar.algorithm("faulty", "", "throw new IllegalStateException(\"out of ideas\");"))
                .writeTo(originals.resolve("plugins/faulty.jar"));
    }

    /** Copies one of the benchmark data sets into the study's data folder. */
    void addData(String set) throws IOException {
        Path shared = Prerequisites.shared("data");
        Files.createDirectories(originals.resolve("data"));
        try (Stream<Path> files = Files.walk(shared.resolve(set))) {
            for (Path file : files.toList()) {
                Files.copy(file, originals.resolve("data").resolve(shared.relativize(file)));
            }
        }
    }

    void plan(String algorithms, String problems, int runs) throws IOException {
        Files.writeString(
                originals.resolve("plan.yaml"),
                "{algorithms: [%s], problems: [%s], runs: %d, evaluations: 200, seed: 1}"
                        .formatted(algorithms, problems, runs));
    }

    Path original(String name) {
        return originals.resolve(name);
    }

    void moveOriginalsAway() throws IOException {
        Files.move(originals, folder.resolve("out of reach"));
    }

    void closeGate() throws IOException {
        Files.createDirectory(gate);
    }

    /** Returns the processes in which a run waits at the gate. */
    List<ProcessHandle> atGate() throws IOException {
        try (Stream<Path> marks = Files.list(gate)) {
            return marks.flatMap(mark ->
                            ProcessHandle.of(Long.parseLong(mark.getFileName().toString())).stream())
                    .toList();
        }
    }

    void openGate() throws IOException {
        Files.move(gate, folder.resolve("open gate"));
    }

    Command runLocally(String out) throws IOException {
        return experiment(out, List.of());
    }

    /** Runs the plan into the folder {@code spark}. Of two values for a setting, the later one holds. */
    Command runOn(String master, String... settings) throws IOException {
        List<String> options = new ArrayList<>(List.of("--backend", "spark", "--master", master));
        options.addAll(List.of("--plugins", MODULE.resolve("target/plugin").toString()));
        Stream.concat(
                        Stream.of(
                                "master-timeout=" + Command.PATIENCE.toSeconds(),
                                "executor-timeout=" + Command.PATIENCE.toSeconds(),
                                "spark.executor.extraJavaOptions=" + javaOptions()),
                        Stream.of(settings))
                .forEach(setting -> options.addAll(List.of("-b", setting)));
        return experiment("spark", options);
    }

    Command experiment(String out, List<String> options) throws IOException {
        Path program = Prerequisites.root().resolve("app/target/superpose/bin/superpose");
        ProcessBuilder builder = new ProcessBuilder(
                        program.toString(), "experiment", "my study/plan.yaml", "--out", out)
                .directory(folder.toFile());
        builder.command().addAll(List.of("--plugins", "my study/plugins", "--data-dir", "my study/data"));
        builder.command().addAll(options);
        builder.environment().put("SUPERPOSE_HOME", folder.resolve("home").toString());
        builder.environment().put("JAVA_OPTS", javaOptions());
        return Command.start(builder, folder);
    }

    /** The JVMs live for seconds, and some are killed before they can delete their temporary files. */
    private String javaOptions() {
        return "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Djava.io.tmpdir=" + folder;
    }

    /** Returns the lines of a store, in the order of their writing. */
    List<String> records(String out) throws IOException {
        Path store = folder.resolve(out).resolve("results.jsonl");
        return Files.exists(store) ? Files.readAllLines(store) : List.of();
    }

    /** Returns all that is stored of each run, but for its time and the checksum that covers it. */
    List<String> results(String out) throws IOException {
        return records(out).stream()
                .map(line -> line.replaceAll(",\"(seconds|crc32c)\":[^,}]+", ""))
                .sorted()
                .toList();
    }
}
