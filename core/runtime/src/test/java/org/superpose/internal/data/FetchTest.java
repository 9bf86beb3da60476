package org.superpose.internal.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.superpose.api.InputException;
import org.superpose.api.problem.DataSet.Download;

/** Every address here is that of the test's own server. */
class FetchTest {
    private static final byte[] ABC = "abc".getBytes(StandardCharsets.UTF_8);

    /** The first test vector of FIPS 180. */
    private static final String ABC_DIGEST = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";

    @TempDir
    Path folder;

    private HttpServer server;
    private Path data;
    private Duration timeout = Duration.ofSeconds(20);
    private final Map<String, String> environment = new HashMap<>();
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final List<String> heard = new ArrayList<>();

    @BeforeEach
    void startServer() throws IOException {
        data = folder.resolve("data");
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.start();
    }

    @AfterEach
    void stopServer() {
        server.stop(0);
    }

    @Test
    void followsARedirectAndSavesTheCheckedFile() throws Exception {
        serve("/old", exchange -> redirect(exchange, "new file"));
        serve("/new file", exchange -> send(exchange, 200, ABC));
        Download download = file("/old");
        assertThat(new DataStore(data).has(download)).isFalse();

        fetch(download);

        assertThat(data.resolve("set/a.txt")).hasContent("abc");
        assertThat(heard).endsWith("3/3");
        assertThat(new DataStore(data).isIntact(download)).isTrue();
        Files.writeString(data.resolve("set/a.txt"), "abd");
        assertThat(new DataStore(data).isIntact(download)).isFalse();
    }

    @Test
    void triesAgainAfterABusyServerAndABrokenConnection() throws Exception {
        serve("/a", exchange -> {
            if (requests.size() == 2) {
                exchange.sendResponseHeaders(200, 3);
                exchange.getResponseBody().write('a');
                exchange.getResponseBody().flush();
                throw new IOException("the server drops the connection");
            }
            send(exchange, requests.size() == 1 ? 503 : 200, ABC);
        });
        fetch(file("/a"));
        assertThat(requests).hasSize(3);
        assertThat(data.resolve("set/a.txt")).hasContent("abc");
    }

    @ParameterizedTest
    @CsvSource({"500, 3, HTTP 500 (3 attempts)", "404, 1, HTTP 404", "200, 1, its SHA-256 is", "302, 11, 10 redirects"})
    void givesUpAndLeavesNothing(int status, int expectedRequests, String cause) {
        serve("/a", exchange -> {
            exchange.getResponseHeaders().add("Location", "/a");
            send(exchange, status, new byte[] {'x'});
        });
        assertRefused(file("/a"), cause);
        assertThat(requests).hasSize(expectedRequests);
    }

    @Test
    void givesUpOnASilentServer() {
        serve("/a", exchange -> {});
        timeout = Duration.ofMillis(50);
        assertRefused(file("/a"), "timed out");
    }

    @Test
    void refusesAHugeDownloadAtOnce() {
        serve("/a", exchange -> {
            exchange.sendResponseHeaders(200, 1L << 40);
            exchange.getResponseBody().flush();
        });
        assertRefused(file("/a"), "limit of 256 MB");
    }

    @Test
    void followsNoRedirectToAFile() throws IOException {
        Path local = Files.write(folder.resolve("local.txt"), ABC);
        serve("/a", exchange -> redirect(exchange, local.toUri().toString()));
        assertRefused(file("/a"), "is no http:// or https:// address");
    }

    @Test
    void unpacksOneFolderOfAnArchive() throws Exception {
        Download download = archive("code/main.c", "input data/m.txt", "input data/more/n.txt");
        fetch(download);

        assertThat(data.resolve("set").toFile().list()).containsOnly(".fetched", "m.txt", "more");
        assertThat(data.resolve("set/more/n.txt")).hasContent("abc");
        assertThat(new DataStore(data).isIntact(download)).isTrue();
        Files.delete(data.resolve("set/m.txt"));
        assertThat(new DataStore(data).isIntact(download)).isFalse();
    }

    @Test
    void anArchiveCannotWriteOutsideItsFolder() throws Exception {
        assertRefused(archive("input data/+first.txt", "input data/../../escaped.txt"), "would lie outside");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void goesThroughTheProxyWithItsPasswordUnlessTheHostIsExempt() throws Exception {
        serve("/a", exchange -> {
            String credentials = exchange.getRequestHeaders().getFirst("Proxy-Authorization");
            exchange.getResponseHeaders().add("Proxy-Authenticate", "Basic realm=\"test\"");
            // The example of RFC 7617.
            boolean admitted = "Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==".equals(credentials);
            send(exchange, exchange.getRequestURI().isAbsolute() && !admitted ? 407 : 200, ABC);
        });
        environment.put("HTTP_PROXY", "Aladdin:open%20sesame@" + address("").getAuthority());
        fetch(file("/a"));
        assertThat(requests).containsOnly(address("/a").toString());

        environment.put("no_proxy", ".example, 127.0.0.1");
        fetch(file("/a"));
        assertThat(requests).endsWith("/a");
    }

    @Test
    void aMirrorReplacesTheHostAndKeepsPathAndQuery() {
        URI published = URI.create("https://data.example/a%20b/get?set=1");
        assertThat(Downloader.onMirror(published, address("/copy/"))).isEqualTo(address("/copy/a%20b/get?set=1"));
        assertThatThrownBy(() -> Downloader.onMirror(published, URI.create("copy")))
                .isInstanceOf(InputException.class);
    }

    private void assertRefused(Download download, String cause) {
        assertThatThrownBy(() -> fetch(download))
                .isInstanceOf(FetchException.class)
                .hasMessageContaining(cause);
        assertThat(data).doesNotExist();
    }

    private void fetch(Download download) throws FetchException, InterruptedException {
        Downloader downloader = new Downloader(environment, timeout, Duration.ZERO);
        new DataStore(data).fetch(download, download.url(), downloader, new Transfer() {
            @Override
            public void received(long bytes, long total) {
                heard.add(bytes + "/" + total);
            }

            @Override
            public void retrying(String cause) {
                heard.add(cause);
            }
        });
    }

    private Download file(String path) {
        return new Download(address(path), ABC_DIGEST, "set/a.txt", "");
    }

    private Download archive(String... names) throws IOException, NoSuchAlgorithmException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String name : names) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(ABC);
            }
        }
        serve("/set.zip", exchange -> send(exchange, 200, bytes.toByteArray()));
        byte[] digest = MessageDigest.getInstance("SHA-256").digest(bytes.toByteArray());
        return new Download(address("/set.zip"), HexFormat.of().formatHex(digest), "set/", "input data/");
    }

    private URI address(String path) {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + path);
    }

    private void serve(String path, HttpHandler handler) {
        server.createContext(path, exchange -> {
            requests.add(exchange.getRequestURI().toString());
            handler.handle(exchange);
        });
    }

    private static void redirect(HttpExchange exchange, String location) throws IOException {
        exchange.getResponseHeaders().add("Location", location);
        send(exchange, 302, ABC);
    }

    private static void send(HttpExchange exchange, int status, byte[] body) throws IOException {
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }
}
