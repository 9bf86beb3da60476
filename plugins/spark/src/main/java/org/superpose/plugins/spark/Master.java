package org.superpose.plugins.spark;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.superpose.api.InputException;

/**
 * Where the cluster is.
 *
 * @param addresses those of a standalone master and its stand-bys, or none for Spark's local mode
 */
record Master(String url, List<InetSocketAddress> addresses) {
    static final String FORMS = "spark://HOST:PORT, or local[N] for N threads of this process";

    private static final String SCHEME = "spark://";
    private static final Pattern LOCAL = Pattern.compile("local(\\[(\\*|[1-9]\\d{0,3})])?");

    static Master parse(String url) {
        if (LOCAL.matcher(url).matches()) {
            return new Master(url, List.of());
        }
        if (!url.startsWith(SCHEME)) {
            throw malformed(url);
        }
        return new Master(
                url,
                Arrays.stream(url.substring(SCHEME.length()).split(",", -1))
                        .map(part -> address(part).orElseThrow(() -> malformed(url)))
                        .toList());
    }

    private static Optional<InetSocketAddress> address(String hostAndPort) {
        try {
            URI uri = new URI(SCHEME + hostAndPort);
            return hostAndPort.equals(uri.getHost() + ":" + uri.getPort())
                    ? Optional.of(new InetSocketAddress(uri.getHost(), uri.getPort()))
                    : Optional.empty();
        } catch (URISyntaxException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static InputException malformed(String url) {
        return new InputException("--master must be " + FORMS + ", not '" + url + "'.");
    }

    /** Tells whether all of the cluster is on this machine, so that the driver need not listen on the network. */
    boolean isOnLoopback() {
        return addresses.stream()
                .allMatch(address ->
                        !address.isUnresolved() && address.getAddress().isLoopbackAddress());
    }

    /** Refuses a closed port or an unknown host at once, where Spark would try for a minute. */
    void requireOpenPort(Duration patience) {
        String cause = null;
        for (InetSocketAddress address : addresses) {
            try (Socket socket = new Socket()) {
                socket.connect(address, (int) Math.min(Integer.MAX_VALUE, patience.toMillis() / addresses.size()));
                return;
            } catch (IOException e) {
                cause = e instanceof UnknownHostException ? "unknown host" : e.getMessage();
            }
        }
        if (cause != null) {
            throw doesNotAnswer("(" + cause + ")");
        }
    }

    InputException doesNotAnswer(String how) {
        return new InputException("the Spark master " + url + " does not answer " + how
                + ". Check that it runs, at this address and in Spark's version of this plugin.");
    }
}
