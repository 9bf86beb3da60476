package org.superpose.experiment.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.superpose.api.Numbers;
import org.superpose.experiment.internal.analysis.Results;
import org.superpose.experiment.internal.report.Findings;
import org.superpose.internal.json.Json;
import org.superpose.internal.json.JsonObject;

class ReportFilesTest {
    /** The three shrink ever less, so they rank in this order, but the first two never get over the wall. */
    static final String PLAN = """
            algorithms:
              - {id: sampler, label: "</script>", parameters: {shrink: 0.001}}
              - {id: sampler, label: "=cmd()", parameters: {shrink: 0.03}}
              - {id: sampler, label: "a_b & c%"}
            problems: [toy:smooth@4, toy:sphere@5, {id: toy:walled, label: "<b>wall</b>"}]
            runs: 6
            evaluations: 40
            seed: 1
            """;

    private static Lab lab;
    private static Results results;

    @BeforeAll
    static void runPlan(@TempDir Path folder) {
        lab = new Lab(folder);
        results = lab.run(PLAN);
    }

    @Test
    void infeasibleRunsRankLastAndAreInNoMean() {
        JsonObject statistics = Json.parseObject(lab.output("statistics.json"));
        assertThat(statistics.object("friedman").object("ranks").asMap())
                .containsExactly(
                        Map.entry("</script>", (3 * 1 + 2.5) / 4),
                        Map.entry("=cmd()", (3 * 2 + 2.5) / 4),
                        Map.entry("a_b & c%", (3 * 3 + 1) / 4.0));
        assertThat(lab.output("summary.csv")).contains("</script>,<b>wall</b>,6,0,0,,,,,,,,40,");
        assertThat(statistics.objects("scores").get(0).asMap())
                .containsEntry("wins", 3L)
                .containsEntry("ties", 1L);
    }

    @Test
    void eachFamilyOfTestsIsAdjustedByItself() {
        List<JsonObject> tests = Json.parseObject(lab.output("statistics.json")).objects("pairwise");
        assertThat(tests).filteredOn(test -> test.get("problem") == null).hasSize(6);
        // Two samples of six that do not overlap are two of the 924 ways to split twelve ranks.
        assertThat(tests)
                .filteredOn(test -> "toy:gain@4".equals(test.get("problem")))
                .hasSize(3)
                .allSatisfy(test -> {
                    assertThat(test.text("test")).isEqualTo("rank-sum");
                    assertThat(test.number("p")).isCloseTo(2 / 924.0, within(1e-15));
                    assertThat(test.number("adjustedP")).isCloseTo(6 / 924.0, within(1e-15));
                    assertThat(test.number("effect")).isEqualTo(1);
                });
    }

    @Test
    void theVerdictClaimsNoMoreThanTheTests() {
        assertThat(new Findings(results).verdict())
                .startsWith(
                        "</script> ranks first, with a mean rank of 1.38 on 4 problems. The ranks do not differ significantly")
                .endsWith(
                        "to separate any pair. By rank-sum tests, </script> beats =cmd() on 3 problems and loses on 0.");
    }

    @Test
    void enoughProblemsSeparateAPairButNotTwoEquals(@TempDir Path folder) {
        String spheres = IntStream.rangeClosed(1, 7)
                .mapToObj(size -> "toy:sphere@" + size)
                .collect(Collectors.joining(", "));
        Results seven = new Lab(folder).run("""
                algorithms: [sampler, {id: sampler, label: near, parameters: {shrink: 0.1}}, {id: sampler, label: twin, parameters: {shrink: 0.1}}]
                problems: [%s]
                runs: 1
                evaluations: 3
                """.formatted(spheres));
        assertThat(new Findings(seven).verdict())
                .startsWith("near and twin share the first place")
                .contains("near is significantly better than sampler, but not significantly different from twin");
    }

    @Test
    void labelsStayText() {
        assertThat(lab.output("runs.csv")).contains("\n'=cmd(),").doesNotContain("\n=cmd()");
        assertThat(lab.output("tables.tex"))
                .contains("a\\_b \\& c\\%", "\\textless{}/script\\textgreater{}")
                .doesNotContain("a_b");
        assertThat(lab.output("report.html")).containsOnlyOnce("</script>").doesNotContain("<b>wall");
    }

    @Test
    void theIohExportJoinsDimensionsAndHoldsErrors() {
        JsonObject sphere = Json.parseObject(lab.output("ioh/cmd/IOHprofiler_f1_toy-sphere.json"));
        assertThat(sphere.objects("scenarios"))
                .extracting(scenario -> scenario.whole("dimension"))
                .containsExactly(4L, 5L);
        assertThat(lab.out.resolve("ioh/cmd/IOHprofiler_f3_b-wall-b.json")).doesNotExist();

        JsonObject gain = Json.parseObject(lab.output("ioh/cmd/IOHprofiler_f2_toy-gain.json"));
        JsonObject scenario = gain.objects("scenarios").get(0);
        double error = 10 - results.sample("=cmd()", "toy:gain@4").runs().get(5).objective();
        assertThat(gain.flag("maximization")).isFalse();
        assertThat(scenario.objects("runs").get(5).object("best").number("y")).isEqualTo(error);
        assertThat(lab.output("ioh/cmd/" + scenario.text("path")))
                .matches("(evaluations raw_y\n1 \\S+\n(\\d+ \\S+\n)+){6}")
                .endsWith("\n40 " + Numbers.exact(error) + "\n");
    }

    @Test
    void tooLittleDataLeavesTheTestsOut(@TempDir Path folder) {
        Lab small = new Lab(folder);
        small.run("{algorithms: [sampler], problems: [toy:sphere], runs: 1, evaluations: 1}");
        JsonObject statistics = Json.parseObject(small.output("statistics.json"));
        assertThat(statistics.object("friedman").get("p")).isNull();
        assertThat(statistics.list("pairwise")).isEmpty();
        assertThat(small.output("report.html")).contains("only algorithm").doesNotContainPattern("\\bNaN");
    }
}
