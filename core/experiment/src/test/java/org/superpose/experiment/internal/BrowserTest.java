package org.superpose.experiment.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.Resources;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.superpose.Superpose;
import org.superpose.api.Constraint;
import org.superpose.api.problem.Answer;
import org.superpose.api.problem.Evaluator;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.Timeline;
import org.superpose.api.space.Point;
import org.superpose.api.space.RealSpace;
import org.superpose.api.space.Space;
import org.superpose.experiment.internal.report.SolveReport;
import org.superpose.testkit.internal.Prerequisites;

/** Opens both kinds of report in Chromium, inside a page that inspects them and clicks on them. */
class BrowserTest {
    @TempDir
    Path folder;

    private final List<String> requests = new CopyOnWriteArrayList<>();

    @Test
    void thePagesDrawTheirChartsWithoutAnErrorOrARequest() throws IOException, InterruptedException {
        Path chromium = Prerequisites.program("chromium");
        Lab lab = new Lab(folder);
        lab.run(ReportFilesTest.PLAN);
        Map<String, String> pages = Map.of(
                "/",
                        Resources.toString(
                                Resources.getResource(BrowserTest.class, "inspector.html"), StandardCharsets.UTF_8),
                "/experiment", lab.output("report.html"),
                "/solve", solveReport());
        HttpServer server = serve(pages);
        try {
            open(chromium, "http://127.0.0.1:" + server.getAddress().getPort() + "/");
        } finally {
            server.stop(0);
        }

        assertThat(Files.readString(folder.resolve("log"))).doesNotContain(":CONSOLE");
        assertThat(requests).containsExactlyInAnyOrderElementsOf(pages.keySet());
        assertThat(Files.readString(folder.resolve("dom")))
                .contains(
                        "experiment: 10 charts, 10 drawn, 10 can be saved, 0 loads",
                        "solve: 5 charts, 5 drawn, 5 can be saved, 0 loads",
                        "worst first: a_b &amp; c%|=cmd()|&lt;/script&gt;",
                        "hidden by the legend: 1",
                        "bars: &lt;job&gt; 1, oven: 0 to 2|job 2, oven: 2 to 5");
    }

    private HttpServer serve(Map<String, String> pages) throws IOException {
        HttpServer server =
                HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/", exchange -> {
            requests.add(exchange.getRequestURI().getPath());
            byte[] body =
                    pages.getOrDefault(exchange.getRequestURI().getPath(), "").getBytes(StandardCharsets.UTF_8);
            exchange.getResponseHeaders().set("Content-Type", "text/html");
            exchange.sendResponseHeaders(200, 0);
            try (OutputStream out = exchange.getResponseBody()) {
                out.write(body);
            }
        });
        server.start();
        return server;
    }

    private void open(Path chromium, String address) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                chromium.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--user-data-dir=" + folder.resolve("profile"),
                "--enable-logging=stderr",
                "--dump-dom",
                address));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox"); // Chromium does not start as root without it.
        }
        Process browser = new ProcessBuilder(command)
                .redirectOutput(folder.resolve("dom").toFile())
                .redirectError(folder.resolve("log").toFile())
                .start();
        try {
            assertThat(browser.waitFor(2, TimeUnit.MINUTES))
                    .as("Chromium has ended")
                    .isTrue();
        } finally {
            browser.destroyForcibly();
        }
    }

    private static String solveReport() {
        try (Superpose superpose = Superpose.create()) {
            return SolveReport.html(superpose
                    .solve(new Bakery())
                    .algorithm("sampler")
                    .evaluations(50)
                    .seed(1)
                    .runs(3));
        }
    }

    /** A third party's problem, with a schedule and a constraint. */
    private static final class Bakery implements Problem {
        @Override
        public Space space() {
            return RealSpace.box(2, 0, 1);
        }

        @Override
        public List<Constraint> constraints() {
            return List.of(Constraint.inequality("<heat>"));
        }

        @Override
        public Evaluator newEvaluator() {
            return (point, evaluation) -> {
                evaluation.setConstraint(0, point.reals()[0] - 0.5);
                return point.reals()[1];
            };
        }

        @Override
        public Answer explain(Point point) {
            return Answer.empty()
                    .withTimeline(new Timeline(
                            List.of(new Timeline.Bar("oven", "<job> 1", 0, 2), new Timeline.Bar("oven", "job 2", 2, 5)),
                            List.of(new Timeline.Resource(
                                    "bakers", 2, List.of(new Timeline.Level(0, 1), new Timeline.Level(2, 2))))));
        }
    }
}
