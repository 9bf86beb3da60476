package org.superpose.internal.text;

/** Writes parts of a command for users to paste. */
public final class Shell {
    private Shell() {}

    /** Returns a word that a POSIX shell passes on as it is. */
    public static String quoted(String word) {
        return word.matches("[\\w./,=+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
