package org.superpose.api.text;

import org.superpose.api.InputException;

/**
 * Where something starts in a file. Line and column are worked out only for an error.
 *
 * @param codePoint the number of code points before it
 */
record Place(TextFile file, int codePoint) {
    int line() {
        return 1
                + (int) file.text()
                        .chars()
                        .limit(index())
                        .filter(c -> c == '\n')
                        .count();
    }

    InputException error(String cause) {
        int index = index();
        int lineStart = file.text().lastIndexOf('\n', index - 1) + 1;
        int column = 1 + file.text().codePointCount(lineStart, index);
        return new InputException(file.name() + ", line " + line() + ", column " + column + ": " + cause);
    }

    /**
     * Finds a character of the text that is written from here on. Quotes, escapes and folded lines add to what is
     * written, so the text's visible characters are matched one by one.
     */
    Place ofCharacter(String value, int offset) {
        String written = file.text();
        int next = index();
        if (written.startsWith("|", next) || written.startsWith(">", next)) {
            next = Math.max(next, written.indexOf('\n', next));
        }
        for (int i = 0; i <= offset && i < value.length(); i++) {
            if (Character.isWhitespace(value.charAt(i))) {
                continue;
            }
            int found = written.indexOf(value.charAt(i), next);
            if (found < 0) {
                return this;
            }
            next = i == offset ? found : found + 1;
        }
        return new Place(file, written.codePointCount(0, next));
    }

    private int index() {
        String text = file.text();
        return text.offsetByCodePoints(0, Math.min(codePoint, text.codePointCount(0, text.length())));
    }
}
