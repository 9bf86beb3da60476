package org.superpose.api;

import java.util.Collection;

/**
 * Something that the user gave cannot be used. The message is all that they see, so it names the cause and, where it
 * can, the cure. The command line ends with status 2.
 */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int MOST_NAMES_LISTED = 30;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Returns the message, which is never null. */
    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

    /**
     * Refuses an unknown name and suggests the nearest known one.
     *
     * @param what the kind of thing, such as "algorithm" or "parameter of sa"
     */
    public static InputException unknown(String what, String name, Collection<String> known) {
        StringBuilder message = new StringBuilder("unknown " + what + " '" + name + "'.");
        Spelling.nearest(name, known).ifPresent(nearest -> message.append(" Did you mean '" + nearest + "'?"));
        if (known.isEmpty()) {
            message.append(" There are none.");
        } else if (known.size() <= MOST_NAMES_LISTED) {
            message.append(" Known: ").append(String.join(", ", known)).append('.');
        }
        return new InputException(message.toString());
    }
}
