package org.superpose.internal.setup;

import java.util.List;
import org.superpose.api.Description;
import org.superpose.api.Parameter;

/** The parameters by which one extension names others. */
public final class References {
    private References() {}

    /** Returns the declared parameters of these types, each of which must hold ids. */
    @SuppressWarnings("unchecked") // Only the factories for lists of ids give these types.
    public static List<Parameter<List<String>>> of(Description owner, Parameter.Type... types) {
        List<Parameter.Type> wanted = List.of(types);
        return owner.parameters().stream()
                .filter(parameter -> wanted.contains(parameter.type()))
                .map(parameter -> (Parameter<List<String>>) parameter)
                .toList();
    }
}
