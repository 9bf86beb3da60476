package org.superpose.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.superpose.Superpose;
import org.superpose.api.Description;
import org.superpose.api.InputException;
import org.superpose.api.problem.DataSet;
import org.superpose.api.problem.DataSet.Download;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.ProblemFamily;
import org.superpose.api.problem.ProblemRequest;
import picocli.CommandLine;

/** Every address here is that of the test's own server. */
class DataCommandTest {
    /** The digest of "abc", the first test vector of FIPS 180. */
    private static final String DIGEST = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";

    @TempDir
    Path data;

    private final StringWriter printed = new StringWriter();
    private HttpServer server;
    private String host;

    private record Family(List<DataSet> dataSets) implements ProblemFamily {
        @Override
        public Description description() {
            return Description.of("toy", "Declares data");
        }

        @Override
        public Problem open(ProblemRequest request) {
            throw request.unknownName();
        }
    }

    @BeforeEach
    void startServer() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        for (String path : List.of("/b", "/copy/a", "/copy/b")) {
            server.createContext(path, exchange -> {
                exchange.sendResponseHeaders(200, 3);
                exchange.getResponseBody().write(new byte[] {'a', 'b', 'c'});
                exchange.close();
            });
        }
        server.start();
        host = "http://127.0.0.1:" + server.getAddress().getPort();
    }

    @AfterEach
    void stopServer() {
        server.stop(0);
    }

    @Test
    void fetchesWhatItCanAndLaterOnlyWhatIsMissing() throws InterruptedException {
        assertThat(run("fetch", "letters")).isEqualTo(1);
        assertThat(printed.toString())
                .contains("cannot fetch toy/a.txt", "404", "1 downloaded, 0 already there, 1 FAILED");

        assertThat(run("list")).isZero();
        assertThat(printed.toString()).contains("toy/a.txt  " + host + "/a", "letters  1 of 2 files");

        assertThat(run("fetch", "all", "--mirror", host + "/copy")).isZero();
        assertThat(printed.toString()).contains("1 downloaded, 1 already there");
        assertThat(data.resolve("toy/a.txt")).hasContent("abc");
    }

    @Test
    void refusesAnUnknownSetBeforeItFetchesAny() {
        assertThatThrownBy(() -> run("fetch", "letters", "leters"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Did you mean 'letters'?");
        assertThat(data).isEmptyDirectory();
    }

    private int run(String... arguments) throws InterruptedException {
        List<Download> downloads = Stream.of("a", "b")
                .map(name -> new Download(URI.create(host + "/" + name), DIGEST, "toy/" + name + ".txt", ""))
                .toList();
        Family family = new Family(List.of(new DataSet("letters", "Two files", downloads)));
        DataCommand command = new DataCommand(Map.of());
        PrintWriter writer = new PrintWriter(printed, true);
        new CommandLine(command).setOut(writer).setErr(writer).parseArgs(arguments);
        try (Superpose superpose = Superpose.builder()
                .classPath(null)
                .extension(family)
                .dataFolder(data)
                .build()) {
            return command.run(superpose);
        }
    }
}
