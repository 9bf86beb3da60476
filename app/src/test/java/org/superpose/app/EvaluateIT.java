package org.superpose.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.superpose.internal.json.Json;
import org.superpose.internal.json.JsonObject;
import org.superpose.testkit.internal.Prerequisites;

class EvaluateIT {
    @TempDir
    Path folder;

    @Test
    void snapsAValueOffItsGridAndMarksOneOutOfBounds() throws IOException {
        Path file = Files.writeString(
                folder.resolve("p.yaml"),
                "variables:\n  n: {min: 0, max: 8, type: integer}\n  r: {min: 0, max: 1}\nminimize: n + r\n");
        Cli.Outcome snapped = Cli.run("evaluate --json", file, "--x", "2.4 0.5");
        assertThat(snapped.json().asMap()).containsEntry("objective", 2.5).containsEntry("feasible", true);
        assertThat(snapped.err()).contains("n = 2.4 is off its grid");
        assertThat(Cli.run("evaluate --json", file, "--x", "-3 0.5").json().asMap())
                .containsEntry("objective", -2.5)
                .containsEntry("feasible", false);
    }

    @Test
    void aBadRowOfABatchSpoilsNoOther() throws IOException {
        Path file = Files.writeString(
                folder.resolve("b.tsv"),
                "\uFEFFMy points\r\nX\tProblem\r\n1 2\tkaraboga:nope@2\r\n\r\n3 4\tkaraboga:sphere@2\r\n");
        List<JsonObject> rows = Cli.run("evaluate --batch", file)
                .out()
                .lines()
                .map(Json::parseObject)
                .toList();
        assertThat(rows).hasSize(2);
        assertThat(rows.get(0).text("error")).contains("line 3", "nope");
        assertThat(rows.get(1).number("objective")).isEqualTo(25);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cec2020", "classic", "discrete", "engineering"})
    void judgesEveryRowOfAnOracle(String name) throws IOException {
        Path oracle = Prerequisites.shared("oracles/" + name + ".tsv");
        List<List<String>> rows = Files.readAllLines(oracle).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> List.of(line.split("\t")))
                .toList();
        int column = rows.get(0).indexOf("objective");
        List<String> printed = Cli.run(
                        "evaluate --no-noise --batch", oracle, "--data-dir", Prerequisites.shared("data"))
                .out()
                .lines()
                .toList();
        assertThat(printed).hasSize(rows.size() - 1);
        for (int i = 1; i < rows.size(); i++) {
            double expected = Double.parseDouble(rows.get(i).get(column));
            assertThat(Json.parseObject(printed.get(i - 1)).number("objective"))
                    .as(rows.get(i).get(0))
                    .isCloseTo(expected, within(1e-8 * Math.max(1, Math.abs(expected))));
        }
    }
}
