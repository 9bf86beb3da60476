package org.superpose.experiment.internal.report;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.superpose.experiment.internal.analysis.Comparison;
import org.superpose.experiment.internal.analysis.Results;
import org.superpose.experiment.internal.analysis.Score;
import org.superpose.experiment.internal.analysis.Statistics;
import org.superpose.experiment.internal.stats.Friedman;
import org.superpose.internal.json.Json;
import org.superpose.internal.json.JsonObject;

/** Every test of an experiment, one a line. */
final class StatisticsJson {
    private static final int FORMAT = 1;

    private final List<String> labels;
    private final Statistics statistics;

    StatisticsJson(Results results) {
        labels = results.algorithms();
        statistics = results.statistics();
    }

    /** Returns the text in parts, as the tests grow with the square of the algorithms. */
    Stream<String> text() {
        String head = "{\"format\":%s,\"level\":%s,\n\"friedman\":%s,\n\"scores\":%s,\n\"pairwise\":["
                .formatted(
                        FORMAT,
                        Comparison.LEVEL,
                        Json.write(statistics.friedman().map(this::friedman).orElse(null)),
                        Json.write(scores()));
        List<Comparison> tests = statistics.comparisons();
        Stream<String> lines =
                IntStream.range(0, tests.size()).mapToObj(i -> (i == 0 ? "\n" : ",\n") + comparison(tests.get(i)));
        return Streams.concat(Stream.of(head), lines, Stream.of("]}\n"));
    }

    private JsonObject friedman(Friedman test) {
        JsonObject ranks = Json.object();
        for (int i = 0; i < labels.size(); i++) {
            ranks.with(labels.get(i), test.meanRanks().get(i));
        }
        boolean tested = !Double.isNaN(test.p());
        return Json.object()
                .with("ranks", ranks)
                .with("p", test.p())
                .with("chiSquare", tested ? test.chiSquare() : null)
                .with("criticalDifference", tested ? test.criticalDifference(Comparison.LEVEL) : null)
                .with("problems", test.blocks());
    }

    private List<JsonObject> scores() {
        List<JsonObject> scores = new ArrayList<>();
        for (int a = 0; a < labels.size(); a++) {
            for (int b = a + 1; b < labels.size(); b++) {
                Score score = statistics.score(a, b);
                if (!score.isEmpty()) {
                    scores.add(pair(a, b)
                            .with("wins", score.wins())
                            .with("ties", score.ties())
                            .with("losses", score.losses()));
                }
            }
        }
        return scores;
    }

    private JsonObject comparison(Comparison test) {
        return pair(test.a(), test.b())
                .with("problem", test.problem().orElse(null))
                .with("test", test.test().id())
                .with("p", test.result().p())
                .with("adjustedP", test.adjustedP())
                .with("effect", test.result().effect())
                .with("effectMeasure", test.test().effectMeasure())
                .with("n", test.size());
    }

    private JsonObject pair(int a, int b) {
        return Json.object().with("a", labels.get(a)).with("b", labels.get(b));
    }
}
