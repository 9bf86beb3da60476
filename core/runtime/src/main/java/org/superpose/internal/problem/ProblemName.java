package org.superpose.internal.problem;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.superpose.api.InputException;

/** What follows a family's id: a name, and perhaps a closing {@code @dimension} or {@code #instance}. */
record ProblemName(String name, OptionalInt dimension, OptionalInt instance) {
    private static final Pattern ENDINGS = Pattern.compile("(.+?)(?:@(-?\\d+))?(?:#(-?\\d+))?", Pattern.DOTALL);
    private static final int MOST_DIGITS = 9;

    static ProblemName whole(String text) {
        return new ProblemName(text, OptionalInt.empty(), OptionalInt.empty());
    }

    static ProblemName parse(String text) {
        Matcher parts = ENDINGS.matcher(text);
        return parts.matches()
                ? new ProblemName(parts.group(1), count(parts.group(2), "dimension"), count(parts.group(3), "instance"))
                : whole(text);
    }

    private static OptionalInt count(@Nullable String digits, String what) {
        if (digits == null) {
            return OptionalInt.empty();
        }
        if (digits.length() > MOST_DIGITS || Integer.parseInt(digits) < 1) {
            throw new InputException(
                    "the " + what + " must be a whole number from 1 to 999999999, not " + digits + ".");
        }
        return OptionalInt.of(Integer.parseInt(digits));
    }
}
