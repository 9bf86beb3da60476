package org.superpose.api.text;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The words that may head a column or name a special row, the usual one first. Letter case, accents, digits, punctuation,
 * a plural s and a unit in brackets do not matter: "fixed cost" matches "Fixed_Costs (EUR)". Immutable.
 */
public final class Headings {
    private static final int LONGEST = 200;
    private static final Pattern UNIT_OR_ACCENT = Pattern.compile("\\([^()]*+\\)|\\[[^\\[\\]]*+]|\\p{M}");
    private static final Pattern WORD_BREAK = Pattern.compile("\\P{L}++|(?<=\\p{Ll})(?=\\p{Lu})");

    private final List<String> phrases;
    private final List<String> keys;

    private Headings(List<String> phrases) {
        this.phrases = phrases;
        this.keys =
                phrases.stream().map(phrase -> String.join("", words(phrase))).toList();
    }

    /** Takes phrases that commas separate, such as {@code "duration, time, days"}. */
    public static Headings of(String phrases) {
        return new Headings(Arrays.stream(phrases.split(",")).map(String::strip).toList());
    }

    /** Returns these headings followed by others. */
    public Headings or(Headings others) {
        return new Headings(
                Stream.concat(phrases.stream(), others.phrases.stream()).toList());
    }

    /** Tells whether the text is one of the phrases. */
    public boolean matches(String text) {
        return keys.contains(String.join("", words(text)));
    }

    /** As {@link #matches}, but "Job 1" is a name and no heading. A unit in brackets may still hold digits. */
    public boolean matchesUnnumbered(String text) {
        return matches(text) && plain(text).chars().noneMatch(Character::isDigit);
    }

    /** Returns the usual phrase. */
    @Override
    public String toString() {
        return phrases.get(0);
    }

    /** Ranks a text: whole phrases in their order, then texts with a phrase among their words, then -1 for no match. */
    int rank(String text) {
        List<String> words = words(text);
        int whole = keys.indexOf(String.join("", words));
        if (whole >= 0) {
            return whole;
        }
        return IntStream.range(0, keys.size())
                .filter(i -> words.contains(keys.get(i)) || startsWithPair(words, keys.get(i)))
                .map(i -> keys.size() + i)
                .findFirst()
                .orElse(-1);
    }

    private static boolean startsWithPair(List<String> words, String key) {
        return words.size() > 2 && key.equals(words.get(0) + words.get(1));
    }

    private static String plain(String text) {
        return text.length() > LONGEST
                ? ""
                : UNIT_OR_ACCENT
                        .matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                        .replaceAll("");
    }

    private static List<String> words(String text) {
        return WORD_BREAK
                .splitAsStream(plain(text))
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .map(word -> word.length() > 1 && word.endsWith("s") ? word.substring(0, word.length() - 1) : word)
                .toList();
    }
}
