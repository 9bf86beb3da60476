package org.superpose.problems.formula;

import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.superpose.api.text.YamlNode;

/** Cuts a formula into tokens, one at a time. */
final class Lexer {
    enum Kind {
        NUMBER,
        NAME,
        SYMBOL,
        END
    }

    record Token(Kind kind, String text, int offset) {
        String quoted() {
            return kind == Kind.END ? "the end of the formula" : "'" + text + "'";
        }
    }

    private static final int LONGEST_TOKEN = 200;
    private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Z}]*+");
    private static final Pattern NUMBER = Pattern.compile("(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+");
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\d_]*+");
    private static final Pattern SYMBOL = Pattern.compile("\\*\\*|[<>=!]=|(?s:.)");
    private static final Set<String> KEYWORDS = Set.of("and", "or", "not");

    /** Other spellings, most of which come with a formula that is pasted from a document. */
    private static final Map<String, String> SYNONYMS =
            Map.of("**", "^", "≤", "<=", "≥", ">=", "≠", "!=", "−", "-", "–", "-", "×", "*", "·", "*", "÷", "/");

    private final YamlNode source;
    private final String text;
    private final Matcher matcher;
    private int position;

    Lexer(YamlNode source) {
        this.source = source;
        this.text = source.text();
        this.matcher = BLANKS.matcher(text);
    }

    static boolean isName(String text) {
        return text.length() <= LONGEST_TOKEN && NAME.matcher(text).matches() && !KEYWORDS.contains(text);
    }

    Token next() {
        take(BLANKS);
        int start = position;
        if (take(NUMBER)) {
            return new Token(Kind.NUMBER, takenFrom(start), start);
        }
        if (take(NAME)) {
            String word = takenFrom(start);
            return new Token(KEYWORDS.contains(word) ? Kind.SYMBOL : Kind.NAME, word, start);
        }
        if (take(SYMBOL)) {
            String symbol = takenFrom(start);
            return new Token(Kind.SYMBOL, SYNONYMS.getOrDefault(symbol, symbol), start);
        }
        return new Token(Kind.END, "", start);
    }

    private boolean take(Pattern pattern) {
        boolean found =
                matcher.usePattern(pattern).region(position, text.length()).lookingAt();
        if (found) {
            position = matcher.end();
        }
        return found;
    }

    private String takenFrom(int start) {
        if (position - start > LONGEST_TOKEN) {
            throw source.errorAt(start, "a name or number is longer than " + LONGEST_TOKEN + " characters.");
        }
        return text.substring(start, position);
    }
}
