package org.superpose.internal.setup;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;
import java.util.stream.Collectors;
import org.superpose.Catalog;
import org.superpose.api.Component;
import org.superpose.api.InputException;
import org.superpose.api.search.Algorithm;
import org.superpose.api.search.ConstraintHandler;
import org.superpose.internal.Kinds;

/** The ids that are used where the user names none. They are configuration, read from a resource. */
public record Defaults(String algorithm, String handler) {
    private static final Properties SHIPPED = read();

    /** Returns those that the project ships with. */
    public static Defaults shipped() {
        return new Defaults(SHIPPED.getProperty("algorithm", ""), SHIPPED.getProperty("constraints", ""));
    }

    /** Returns the version of the API and the runtime. */
    public static String version() {
        return SHIPPED.getProperty("version", "");
    }

    private static Properties read() {
        Properties properties = new Properties();
        try (InputStream in = Defaults.class.getResourceAsStream("defaults.properties")) {
            properties.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return properties;
    }

    String algorithmIn(Catalog catalog) {
        return installed(catalog, Algorithm.class, algorithm);
    }

    String handlerIn(Catalog catalog) {
        return installed(catalog, ConstraintHandler.class, handler);
    }

    private static String installed(Catalog catalog, Class<? extends Component> kind, String id) {
        if (catalog.find(kind, id).isPresent()) {
            return id;
        }
        String others = catalog.all(kind).stream()
                .map(component -> component.description().id())
                .collect(Collectors.joining(", "));
        throw new InputException("no installed plugin provides the default %s, '%s'. Install it%s."
                .formatted(Kinds.word(kind), id, others.isEmpty() ? "" : ", or name another: " + others));
    }
}
