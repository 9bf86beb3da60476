package org.superpose.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.superpose.internal.json.Json;
import org.superpose.internal.json.JsonObject;
import org.superpose.testkit.internal.Prerequisites;

/** Files of format 1, as its release wrote them, open whole. They are never written anew: a new format gets its own. */
class StoredFormatsIT {
    @TempDir
    Path folder;

    @BeforeEach
    void copyTheStoredFiles() throws IOException {
        Path stored = Prerequisites.root().resolve("app/src/test/formats/1");
        try (Stream<Path> files = Files.walk(stored)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, folder.resolve(stored.relativize(file)));
            }
        }
    }

    private Path file(String name) {
        return folder.resolve(name);
    }

    @Test
    void aProblemFileKeepsItsMeaning() {
        JsonObject judged = Cli.run("evaluate --json", file("problem.yaml"), "--x", "2 3 0.25 4.5 0.01")
                .json();
        // The area is 2 * 3, so the cost is 6 * 0.25 * 4.5 + 0.01.
        assertThat(judged.number("objective")).isCloseTo(6.76, within(1e-12));
        assertThat(judged.numbers("constraints")).containsExactly(-1);
    }

    @Test
    void aResultGivesItsBestPoint() throws IOException {
        double best = Json.parseObject(Files.readString(file("result.json")))
                .object("summary")
                .number("best");
        assertThat(Cli.run("evaluate --json --solution", file("result.json"), file("problem.yaml"))
                        .json()
                        .number("objective"))
                .isEqualTo(best);
    }

    @Test
    void aJournalAnswersForEachOfItsPoints() throws IOException {
        List<String> lines = Files.readAllLines(file("journal.jsonl"));
        for (String line : lines.subList(1, lines.size())) {
            Files.writeString(file("start.json"), "{\"format\":1,\"runs\":[" + line + "]}");
            JsonObject run = Cli.run(
                            "solve --json --evaluations 1 --journal",
                            file("journal.jsonl"),
                            "--start",
                            file("start.json"),
                            file("problem.yaml"))
                    .firstRun();
            assertThat(run.number("objective")).isEqualTo(Json.parseObject(line).number("objective"));
            assertThat(run.whole("seed")).isEqualTo(7);
        }
        assertThat(Files.readAllLines(file("journal.jsonl")))
                .as("nothing was evaluated anew")
                .filteredOn(line -> line.startsWith("{\"x\""))
                .isEqualTo(lines.subList(1, lines.size()));
    }

    @Test
    void anExperimentFolderReportsEveryRun() throws IOException {
        String runs = Files.readString(file("experiment/runs.csv"));
        Files.delete(file("experiment/runs.csv"));
        assertThat(Cli.run("report", file("experiment")).status()).isZero();
        assertThat(file("experiment/runs.csv")).hasContent(runs);
    }

    @Test
    void aPlanRuns() {
        assertThat(Cli.run("experiment", file("plan.yaml"), "--out", file("fresh"))
                        .status())
                .isZero();
        assertThat(file("fresh/runs.csv")).content().hasLineCount(1 + 2 * 2 * 2).contains("cold-sa,", ",moved,");
    }

    @ParameterizedTest
    @CsvSource({
        "problem.yaml, solve @problem.yaml",
        "result.json, solve @problem.yaml --start @result.json",
        "journal.jsonl, solve @problem.yaml --evaluations 5 --journal @journal.jsonl",
        "plan.yaml, experiment @plan.yaml --out @fresh",
        "experiment/experiment.json, report @experiment",
        "experiment/experiment.json, experiment @plan.yaml --out @experiment",
    })
    void aNewerFormatIsRefusedAndLeftUntouched(String name, String line) throws IOException {
        String newer = Files.readString(file(name)).replaceFirst("(format\"?: ?)1", "$12");
        Files.writeString(file(name), newer);
        String[] words = line.split(" ");
        Object[] arguments = Arrays.stream(words)
                .skip(1)
                .map(word -> word.startsWith("@") ? file(word.substring(1)) : word)
                .toArray();
        Cli.run(words[0], arguments).isRefusedWith("format 2");
        assertThat(file(name)).hasContent(newer);
    }
}
