package org.superpose;

import java.util.List;
import java.util.Optional;
import org.superpose.api.Component;
import org.superpose.api.InputException;

/** The extensions that are loaded, and the plugins that they came from. Do not implement this interface. */
public interface Catalog {
    /** Returns those of a kind, such as {@code Algorithm.class}, ordered by id. */
    <T extends Component> List<T> all(Class<T> kind);

    <T extends Component> Optional<T> find(Class<T> kind, String id);

    /**
     * Returns an extension.
     *
     * @throws InputException that names the nearest id
     */
    <T extends Component> T get(Class<T> kind, String id);

    /** Returns the plugin that an extension came from; nothing for one that was handed to the builder. */
    Optional<Plugin> pluginOf(Component extension);

    /** Returns every plugin that was found, skipped ones too, ordered by id. */
    List<Plugin> plugins();

    /**
     * Returns a line for each plugin or extension that was skipped, with its jar and the cause. The list may grow at its
     * end, since a distribution's own plugins are loaded on first use.
     */
    List<String> warnings();
}
