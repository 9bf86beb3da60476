package org.superpose.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.superpose.api.Numbers;
import org.superpose.internal.json.Json;
import org.superpose.internal.json.JsonObject;
import org.superpose.testkit.internal.Prerequisites;

/** The commands reproduce, audit and tune, on the real plugins. */
class StudiesIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"wsa, true", "aaa, false"})
    void theAuditTellsWhichAlgorithmIsDrawnToTheCentre(String algorithm, boolean biased) {
        JsonObject bias = Cli.run("audit --runs 2 --json", algorithm).json().object("centreBias");

        assertThat(bias.flag("biased")).isEqualTo(biased);
        assertThat(bias.number("ratio") > 10).isEqualTo(biased);
    }

    /** One run of the cheapest rows: the comparison lists all rows, with their printed figures. */
    @ParameterizedTest
    @CsvSource({
        "wsa-1, --tables 9",
        "wsa-2, --tables 10b",
        "ia, --max-dimension 2 --tables 4",
        "aaa, --tables 15",
        "p-wsar, --tables 5.3 --max-dimension 16"
    })
    void aPaperShipsItsPublishedFigures(String paper, String limits) throws IOException {
        Cli.Outcome outcome = Cli.run(
                "reproduce --runs 1 " + limits, paper, "--out", folder, "--data-dir", Prerequisites.shared("data"));

        assertThat(outcome.status()).as(outcome.err()).isZero();
        List<String> shipped = Files.readAllLines(folder.resolve("reproduction.csv")).stream()
                .skip(1)
                .map(line -> figures(line.split(","), line.contains(",impossible as printed,")))
                .toList();
        List<String> published = Files.readAllLines(Prerequisites.shared("published/" + paper + ".tsv")).stream()
                .skip(1)
                .filter(line -> !paper.equals("aaa") || line.contains("\taaa\t"))
                .map(line -> figures(line.split("\t", -1), line.contains("impossible")))
                .toList();
        assertThat(shipped).containsExactlyInAnyOrderElementsOf(published);
    }

    /** Both files begin with the table, the algorithm and the problem, and have best, mean and sd from the sixth cell. */
    private static String figures(String[] cells, boolean impossible) {
        List<String> all = List.of(cells);
        return all.subList(0, 3) + " "
                + all.subList(5, 8).stream().map(Numbers::parse).toList() + " " + impossible;
    }

    @Test
    void rowsWithoutDataDoNotStopTheOthers() {
        Cli.Outcome outcome = Cli.run("reproduce aaa --quick --out", folder.resolve("out"), "--data-dir", folder);

        assertThat(outcome.status()).isZero();
        assertThat(outcome.out()).contains("75 rows: 3 reproduced, 14 no data, 58 not run.");
        assertThat(outcome.err()).containsOnlyOnce("superpose data fetch cec2005");
    }

    @Test
    void tuneLeavesItsChoiceWithThePlots() throws IOException {
        Cli.Outcome outcome = Cli.run(
                "tune de karaboga:sphere@5 --factor f=0.5,1.5,2 --factor cr=0.1,0.5,0.9 --factor population=10,20,100"
                        + " --evaluations 1000 --runs 2 --confirmation-runs 4 --threads 1 --backend local --out",
                folder);

        assertThat(outcome.out()).as(outcome.err()).contains("Design L9", "Chosen: -p f=0.5");
        assertThat(Json.parseObject(Files.readString(folder.resolve("tuning.json")))
                        .objects("settings"))
                .hasSize(9);
        assertThat(Files.readString(folder.resolve("report.html"))).contains("data-name=\"effect-population\"");
    }

    @Test
    void badInputIsNamed() {
        Cli.run("reproduce wsa-3 --out", folder).isRefusedWith("unknown paper", "aaa, ia, p-wsar, wsa-1, wsa-2");
        Cli.run("reproduce ia --tables 6 --out", folder).isRefusedWith("unknown table of ia '6'", "4, 5");
        Cli.run("reproduce ia --max-evaluations 10 --out", folder).isRefusedWith("no row of ia");
        Cli.run("reproduce ia --quick --backend nowhere --out", folder).isRefusedWith("nowhere");
        Cli.run("audit wsa -p tua=1").isRefusedWith("Did you mean 'tau'?");
        Cli.run("tune wsa ali:ackley --factor tua=1,2 --out", folder).isRefusedWith("Did you mean 'tau'?");
        Cli.run("tune wsa pfsp:ta001 --factor tau=1,2 --out", folder).isRefusedWith("wsa", "pfsp:ta001");
        assertThat(folder).isEmptyDirectory();
    }
}
