package org.superpose;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a run uses, checked against its problem. Do not implement this interface. */
public interface Setup {
    /** Returns the algorithm's id. */
    String algorithm();

    /** Returns the handler's id; nothing for a problem without constraints. */
    Optional<String> constraintHandler();

    /** Returns the values of the algorithm and of the handler, defaults included, and those given for members and moves. */
    Map<String, Object> parameters();

    /** Returns the plugins that the result rests on, by id. */
    List<Plugin> plugins();
}
