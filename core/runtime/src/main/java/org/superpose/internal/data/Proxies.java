package org.superpose.internal.data;

import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.superpose.api.InputException;

/** Reads {@code https_proxy}, {@code http_proxy}, {@code all_proxy} and {@code no_proxy}, in either letter case. */
final class Proxies {
    private static final int DEFAULT_PORT = 80;
    private static final int DEFAULT_SOCKS_PORT = 1080;

    /** A proxy. Its text leaves out the password. */
    static final class Route extends Authenticator {
        private final URI proxy;

        private Route(URI proxy) {
            this.proxy = proxy;
        }

        private Proxy toProxy() {
            boolean socks = proxy.getScheme().startsWith("socks");
            int usualPort = socks ? DEFAULT_SOCKS_PORT : DEFAULT_PORT;
            return new Proxy(
                    socks ? Proxy.Type.SOCKS : Proxy.Type.HTTP,
                    new InetSocketAddress(proxy.getHost(), proxy.getPort() < 0 ? usualPort : proxy.getPort()));
        }

        @Override
        protected @Nullable PasswordAuthentication getPasswordAuthentication() {
            if (getRequestorType() != RequestorType.PROXY || proxy.getUserInfo() == null) {
                return null;
            }
            String[] parts = proxy.getUserInfo().split(":", 2);
            return new PasswordAuthentication(parts[0], (parts.length == 2 ? parts[1] : "").toCharArray());
        }

        @Override
        public String toString() {
            return proxy.getHost() + (proxy.getPort() < 0 ? "" : ":" + proxy.getPort());
        }
    }

    private final Map<String, String> environment;

    Proxies(Map<String, String> environment) {
        this.environment = Map.copyOf(environment);
    }

    /** Where no variable speaks of the address, Java's own proxy properties decide. */
    HttpURLConnection connect(URI url) throws IOException {
        Optional<Route> route = routeTo(url);
        if (route.isEmpty()) {
            return (HttpURLConnection)
                    (isExempt(url)
                            ? url.toURL().openConnection(Proxy.NO_PROXY)
                            : url.toURL().openConnection());
        }
        HttpURLConnection connection =
                (HttpURLConnection) url.toURL().openConnection(route.get().toProxy());
        connection.setAuthenticator(route.get());
        return connection;
    }

    Optional<Route> routeTo(URI url) {
        if (isExempt(url)) {
            return Optional.empty();
        }
        return setName(url.getScheme() + "_proxy")
                .or(() -> setName("all_proxy"))
                .map(this::route);
    }

    private Route route(String variable) {
        String text = value(variable);
        String refusal = variable + " must be an address such as http://proxy.example:3128.";
        try {
            URI proxy = new URI(text.contains("://") ? text : "http://" + text);
            if (proxy.getHost() == null
                    || proxy.getPort() > 0xFFFF
                    || !String.valueOf(proxy.getScheme()).matches("https?|socks5?h?")) {
                throw new InputException(refusal);
            }
            return new Route(proxy);
        } catch (URISyntaxException e) {
            // Without its cause, which quotes the password.
            throw new InputException(refusal);
        }
    }

    private boolean isExempt(URI url) {
        String host = "." + url.getHost().toLowerCase(Locale.ROOT);
        return setName("no_proxy").stream()
                .flatMap(name ->
                        Arrays.stream(value(name).toLowerCase(Locale.ROOT).split("[,\\s]+")))
                .map(entry -> entry.equals("*") ? "" : "." + entry.replaceFirst("^\\*?\\.", ""))
                .anyMatch(ending -> host.endsWith(ending) || (host + ":" + url.getPort()).endsWith(ending));
    }

    /** Returns the spelling under which a variable is set, the lower-case one first. */
    private Optional<String> setName(String variable) {
        return Stream.of(variable.toLowerCase(Locale.ROOT), variable.toUpperCase(Locale.ROOT))
                .filter(name -> !value(name).isEmpty())
                .findFirst();
    }

    private String value(String name) {
        return environment.getOrDefault(name, "").strip();
    }
}
