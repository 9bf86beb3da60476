package org.superpose.internal.data;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.superpose.api.InputException;
import org.superpose.api.Numbers;
import org.superpose.api.text.TextFile;

/** Gets what an HTTP or HTTPS address serves. */
public final class Downloader {
    /** Downloads are held in memory until their digest is checked; no reader takes a larger file anyway. */
    static final int MOST_BYTES = TextFile.MAX_BYTES;

    private static final int ATTEMPTS = 3;
    private static final int MOST_REDIRECTS = 10;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final Set<Integer> WORTH_RETRYING = Set.of(408, 429, 500, 502, 503, 504);

    /** A whole download may take this many time-outs, so that a trickle ends too. */
    private static final int TIMEOUTS_PER_DOWNLOAD = 60;

    private final Proxies proxies;
    private final int timeoutMillis;
    private final Duration firstPause;

    /**
     * Sets up a downloader.
     *
     * @param environment holds the proxy variables
     * @param timeout the longest wait for a connection or for the next bytes
     * @param firstPause the wait before the second attempt, which doubles for the third
     */
    public Downloader(Map<String, String> environment, Duration timeout, Duration firstPause) {
        this.proxies = new Proxies(environment);
        this.timeoutMillis = (int) Math.max(1, Math.min(Integer.MAX_VALUE, timeout.toMillis()));
        this.firstPause = firstPause;
    }

    /** Returns the address of the same path and query on a mirror, whose own path goes in front. */
    public static URI onMirror(URI url, URI mirror) {
        if (!isWeb(mirror) || mirror.getRawQuery() != null || mirror.getRawFragment() != null) {
            throw new InputException(
                    "a mirror is an http:// or https:// address without a query, not '" + mirror + "'.");
        }
        String query = url.getRawQuery() == null ? "" : "?" + url.getRawQuery();
        return URI.create(mirror.toString().replaceFirst("/+$", "") + url.getRawPath() + query);
    }

    private static boolean isWeb(URI url) {
        return url.getHost() != null
                && url.getPort() <= 0xFFFF
                && String.valueOf(url.getScheme()).matches("(?i)https?");
    }

    byte[] get(URI url, Transfer transfer) throws FetchException, InterruptedException {
        for (int attempt = 1; ; attempt++) {
            try {
                return follow(url, transfer);
            } catch (IOException e) {
                if (attempt == ATTEMPTS) {
                    String route = proxies.routeTo(url)
                            .map(proxy -> " through the proxy " + proxy)
                            .orElse("");
                    throw new FetchException(describe(e) + " (" + ATTEMPTS + " attempts" + route + ").", e);
                }
                transfer.retrying(describe(e));
                Thread.sleep(firstPause.toMillis() << (attempt - 1));
            }
        }
    }

    private String describe(IOException e) {
        if (e instanceof SocketTimeoutException) {
            return "timed out after " + Numbers.exact(timeoutMillis / 1000.0) + " s of silence";
        }
        if (e instanceof UnknownHostException) {
            return "unknown host " + e.getMessage();
        }
        return Objects.requireNonNullElse(e.getMessage(), e.getClass().getSimpleName());
    }

    /** Follows redirects itself, because the JDK follows none that changes the scheme, and so the proxy. */
    private byte[] follow(URI first, Transfer transfer) throws IOException, FetchException {
        URI url = first;
        for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
            HttpURLConnection connection = open(url);
            try {
                int status = connection.getResponseCode();
                if (status == HttpURLConnection.HTTP_OK) {
                    return body(connection, transfer);
                }
                String answer = "the server answered HTTP " + status;
                if (WORTH_RETRYING.contains(status)) {
                    throw new IOException(answer);
                }
                String location = connection.getHeaderField("Location");
                if (!REDIRECTS.contains(status) || location == null) {
                    throw new FetchException(answer + ".");
                }
                url = redirected(url, location);
            } finally {
                connection.disconnect();
            }
        }
        throw new FetchException("more than " + MOST_REDIRECTS + " redirects.");
    }

    private static URI redirected(URI from, String location) throws FetchException {
        try {
            return from.resolve(new URI(location.replace(" ", "%20")));
        } catch (URISyntaxException e) {
            throw new FetchException("the server redirects to a malformed address.", e);
        }
    }

    private HttpURLConnection open(URI url) throws IOException, FetchException {
        if (!isWeb(url)) {
            throw new FetchException(url + " is no http:// or https:// address.");
        }
        HttpURLConnection connection = proxies.connect(url);
        connection.setInstanceFollowRedirects(false);
        connection.setConnectTimeout(timeoutMillis);
        connection.setReadTimeout(timeoutMillis);
        connection.setRequestProperty("User-Agent", "superpose");
        connection.setRequestProperty("Accept", "*/*");
        return connection;
    }

    private byte[] body(HttpURLConnection connection, Transfer transfer) throws IOException, FetchException {
        long total = connection.getContentLengthLong();
        Instant deadline = Instant.now().plusMillis((long) timeoutMillis * TIMEOUTS_PER_DOWNLOAD);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = connection.getInputStream()) {
            for (int count = 0; count >= 0; count = in.read(buffer)) {
                if (Math.max(total, (long) bytes.size() + count) > MOST_BYTES) {
                    throw new FetchException("larger than the limit of " + (MOST_BYTES >> 20) + " MB.");
                }
                if (Instant.now().isAfter(deadline)) {
                    throw new FetchException(
                            "the server is too slow: " + bytes.size() + " bytes came in the time allowed.");
                }
                bytes.write(buffer, 0, count);
                transfer.received(bytes.size(), total);
            }
        }
        if (bytes.size() < total) {
            throw new IOException("the connection broke after " + bytes.size() + " of " + total + " bytes");
        }
        return bytes.toByteArray();
    }
}
