package org.superpose;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.superpose.api.Component;

/** A jar in a plugin folder, or an entry of the class path that holds extensions. Do not implement this interface. */
public interface Plugin {
    /** Returns its id, or its file's name if it declares none. */
    String id();

    /** Returns its version, or an empty string. */
    String version();

    /** Returns its one-line description, or an empty string. */
    String summary();

    /** Returns its jar, or its folder of classes. */
    Path origin();

    /** Returns a SHA-256 of its contents. */
    String digest();

    /** Returns the loaded plugins that it needs, directly or not. */
    List<Plugin> dependencies();

    /** Returns the extensions that it holds, also any that yields to another of the same id. */
    List<Component> extensions();

    /** Says why it was skipped, if it was. */
    Optional<String> skipped();
}
