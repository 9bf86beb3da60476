package org.superpose.experiment.internal.tune;

import com.google.common.base.Splitter;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.superpose.api.InputException;
import org.superpose.api.Numbers;

/** A parameter, and the values that are tried for it. */
public record Factor(String name, List<String> levels) {
    /** Reads {@code tau=0.2,0.5}. Levels that are lists themselves have semicolons between them. */
    public static Factor parse(String text) {
        int equals = text.indexOf('=');
        String name = text.substring(0, Math.max(0, equals)).strip();
        List<String> levels =
                Splitter.on(text.contains(";") ? ';' : ',').trimResults().splitToList(text.substring(equals + 1));
        if (name.isEmpty() || levels.size() < 2 || levels.contains("")) {
            throw new InputException(
                    "a factor is a name with two or more levels, as in rate=0.2,0.5,0.8, not '" + text + "'.");
        }
        Set<String> seen = new HashSet<>();
        for (String level : levels) {
            OptionalDouble number = Numbers.parse(level);
            if (!seen.add(number.isPresent() ? Numbers.exact(number.getAsDouble()) : level)) {
                throw new InputException("the factor " + name + " has the level " + level + " twice.");
            }
        }
        return new Factor(name, levels);
    }
}
