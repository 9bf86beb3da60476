package org.superpose.api.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.stream.Collectors;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.superpose.api.InputException;

class YamlNodeTest {
    private static YamlNode yaml(String text) {
        return YamlNode.parse(TextFile.of("f.yaml", text));
    }

    private static void assertRefused(ThrowingCallable action, String... parts) {
        assertThatThrownBy(action).isInstanceOf(InputException.class).hasMessageContainingAll(parts);
    }

    @Test
    void takesNoBreakSpacesInTheLayoutAsSpaces() {
        String pasted = "a:\n\u00A0\u00A0b:\u00A0[1,\u00A0x\u00A0y]";
        YamlNode list = YamlNode.parse(TextFile.of("p.yaml", pasted)).get("a").get("b");
        assertThat(list.items()).extracting(YamlNode::text).containsExactly("1", "x\u00A0y");
    }

    @Test
    void keepsOrderAndTheTextAsWritten() {
        YamlNode root = yaml("z: no\na: [1.10, '2']\ntime: 2m\nnone:\n---\n");

        assertThat(root.entries().keySet()).containsExactly("z", "a", "time", "none");
        assertThat(root.get("z").text()).isEqualTo("no");
        assertThat(root.get("a").items()).map(YamlNode::text).containsExactly("1.10", "2");
        assertThat(root.get("a").items()).map(YamlNode::isNumber).containsExactly(true, false);
        assertThat(root.get("time").duration()).hasMinutes(2);
        assertThat(root.get("none").items()).isEmpty();
        assertRefused(() -> root.get("none").text(), "line 4", "'none' must be a single value, not empty");
        assertRefused(() -> root.get("runs"), "the file needs the key 'runs'");
    }

    @Test
    void wholeNumbersAreExact() {
        YamlNode root = yaml("a: 5e4\nseed: 9007199254740993\nruns: 2.7\nbig: 1e30\ntiny: 1e-999999999");

        assertThat(root.get("a").wholeNumber()).isEqualTo(50_000);
        assertThat(root.get("seed").wholeNumber()).isEqualTo(9_007_199_254_740_993L);
        assertRefused(
                () -> root.get("runs").wholeNumber(),
                "f.yaml, line 3, column 7: 'runs' must be a whole number, not '2.7'.");
        assertRefused(() -> root.get("big").wholeNumber(), "18 digits");
        assertRefused(() -> root.get("tiny").wholeNumber(), "a whole number");
        assertRefused(() -> root.get("a").wholeNumber(1, 10), "at most 10");
    }

    @Test
    void namesTheNearestKey() {
        assertRefused(
                () -> yaml("runs: 1\nsede: 2").allowOnly("runs", "seed"), "line 2, column 1", "Did you mean 'seed'?");
    }

    @Test
    void refusesANewerFormat() {
        assertThat(yaml("format: 1").requireFormat(1).isMap()).isTrue();
        assertRefused(() -> yaml("format: 2").requireFormat(1), "needs a newer Superpose");
        assertRefused(() -> yaml("format: 0").requireFormat(1), "at least 1");
    }

    @Test
    void resolvesAliasesAndMerges() {
        YamlNode root = yaml("a: &box {min: 0, max: 1}\nb: *box\nc: {max: 5, <<: *box}");

        assertThat(root.get("b").get("max").number()).isEqualTo(1);
        assertThat(root.get("c").get("min").number()).isZero();
        assertThat(root.get("c").get("max").number()).isEqualTo(5);
    }

    @Test
    void refusesAliasBombsAndDeepNesting() {
        StringBuilder bomb = new StringBuilder("a0: &a0 lol\n");
        StringBuilder chain = new StringBuilder("a0: &a0 lol\n");
        for (int i = 1; i < 60; i++) {
            bomb.append("a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ",").repeat(9) + "]\n");
            chain.append("a" + i + ": &a" + i + " [*a" + (i - 1) + "]\n");
        }
        assertRefused(() -> yaml(bomb.toString()), "aliases written out");
        assertRefused(() -> yaml(chain.toString()), "levels deep");
        assertRefused(() -> yaml("[".repeat(100_000)), "levels deep");
        assertRefused(() -> yaml("a: &a [*a]"), "no finished anchor");
    }

    @Test
    void saysWhereTheFileIsWrong() {
        assertRefused(() -> yaml("a: 1\nb: 2\na: 3"), "line 3, column 1", "'a' is repeated", "line 1");
        assertRefused(() -> yaml("a:\n\tb: 1"), "line 2, column 1", "tab");
        assertRefused(() -> yaml("a: [1, 2\nb: 3"), "line 2", "from line 1");
        assertRefused(() -> yaml("a: 1\n---\nb: 2"), "line 2", "second document");
        assertRefused(() -> yaml("a: !!python/object x"), "tags");
        assertRefused(() -> yaml("a: 1\nb: \u0007"), "line 2, column 4", "U+0007");
        assertRefused(() -> yaml("# nothing\n"), "empty");
    }

    @Test
    void tabsBetweenAndAfterValuesAreBlanks() {
        YamlNode root = yaml("a:\t1\t\n\t\nb:\t{min:\t2,\tmax: 3}\t# note\nc:\t\n  -\t'x'\t\n");

        assertThat(root.get("a").number()).isEqualTo(1);
        assertThat(root.get("b").get("min").number()).isEqualTo(2);
        assertThat(root.get("c").items()).map(YamlNode::text).containsExactly("x");
    }

    @Test
    void pointsInsideQuotedAndFoldedText() {
        YamlNode root = yaml("a: \"x + ?\"\nb: >-\n  x -\n  y ?\nc: x +\n");

        assertThat(root.get("a").errorAt(4, "here")).hasMessage("f.yaml, line 1, column 9: here");
        assertThat(root.get("b").errorAt(6, "here")).hasMessage("f.yaml, line 4, column 5: here");
        assertThat(root.get("c").errorAt(3, "here")).hasMessage("f.yaml, line 5, column 7: here");
    }

    @Test
    void anyTextGivesANodeOrARefusal() {
        String[] pieces = {
            "a",
            ": ",
            "- ",
            "\n",
            "  ",
            "[",
            "]",
            "{",
            "}",
            ",",
            "&a ",
            "*a",
            "<<",
            "\"",
            "'",
            "\\",
            "\\U",
            "FFFFFFFF",
            "|",
            ">",
            "!",
            "? ",
            "---",
            "...",
            "%",
            "#",
            "\t",
            "\uD83D\uDE00"
        };
        Random random = new Random(1);
        int read = 0;
        for (int i = 0; i < 5_000; i++) {
            String text = random.ints(1 + random.nextInt(10), 0, pieces.length)
                    .mapToObj(k -> pieces[k])
                    .collect(Collectors.joining());
            try {
                yaml(text);
                read++;
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith("f.yaml");
            }
        }
        assertThat(read).isPositive();
    }
}
