package org.superpose.internal;

import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.superpose.api.Component;
import org.superpose.api.problem.ProblemFamily;
import org.superpose.api.search.ConstraintHandler;
import org.superpose.api.search.MoveOperator;

/** The kinds of extension. Any interface that extends {@link Component} directly is one. */
public final class Kinds {
    private static final Map<Class<?>, String> WORDS = Map.of(
            MoveOperator.class, "move",
            ConstraintHandler.class, "constraint handler",
            ProblemFamily.class, "problem family");

    private Kinds() {}

    /** Returns what users call a kind. */
    public static String word(Class<?> kind) {
        return WORDS.getOrDefault(kind, kind.getSimpleName().toLowerCase(Locale.ROOT));
    }

    /** Returns the kinds that an extension is of. */
    public static Set<Class<?>> of(Component extension) {
        Set<Class<?>> kinds = new LinkedHashSet<>();
        collect(extension.getClass(), kinds);
        return kinds;
    }

    private static void collect(Class<?> type, Set<Class<?>> kinds) {
        for (Class<?> implemented : type.getInterfaces()) {
            if (implemented == Component.class) {
                kinds.add(type);
            } else {
                collect(implemented, kinds);
            }
        }
        if (type.getSuperclass() != null) {
            collect(type.getSuperclass(), kinds);
        }
    }
}
