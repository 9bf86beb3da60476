package org.superpose.experiment.internal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.superpose.api.Parameters;
import org.superpose.api.backend.Backend;

/** A backend with the user's settings, checked. */
record BackendChoice(Backend backend, Parameters parameters, Map<String, String> settings) {
    static BackendChoice of(Backend backend, Map<String, String> given) {
        String id = backend.description().id();
        Map<String, String> declared = new LinkedHashMap<>();
        Map<String, String> passedOn = new LinkedHashMap<>();
        given.forEach((name, value) -> (name.startsWith(id + ".") ? passedOn : declared).put(name, value));
        return new BackendChoice(
                backend, Parameters.of(backend.description(), declared), Collections.unmodifiableMap(passedOn));
    }

    String id() {
        return backend.description().id();
    }
}
