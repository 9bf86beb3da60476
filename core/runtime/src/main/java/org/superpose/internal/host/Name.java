package org.superpose.internal.host;

import java.util.ArrayList;
import java.util.List;
import org.superpose.api.Component;
import org.superpose.internal.Kinds;

/**
 * What an extension is looked up by.
 *
 * @param kind what users call its kind
 */
record Name(String kind, String id) {
    static Name of(Class<?> kind, String id) {
        return new Name(Kinds.word(kind), id);
    }

    static List<Name> allOf(Component extension) {
        String id = extension.description().id();
        return Kinds.of(extension).stream().map(kind -> of(kind, id)).toList();
    }

    /** Reads a manifest's {@code Plugin-Provides}, such as "algorithm: rs sa; move: swap". */
    static List<Name> parse(String provides) {
        List<Name> names = new ArrayList<>();
        for (String group : provides.split(";", -1)) {
            int colon = group.indexOf(':');
            for (String id : group.substring(colon + 1).split(" ", -1)) {
                if (colon > 0 && !id.isEmpty()) {
                    names.add(new Name(group.substring(0, colon).strip(), id));
                }
            }
        }
        return names;
    }
}
