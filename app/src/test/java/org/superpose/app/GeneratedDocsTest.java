package org.superpose.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.superpose.Superpose;
import org.superpose.api.Component;
import org.superpose.api.text.TextFile;
import org.superpose.testkit.internal.Prerequisites;

/** Holds the generated parts of the manual to their sources. With {@code -DupdateDocs} it rewrites them. */
class GeneratedDocsTest {
    private static final Pattern GENERATED =
            Pattern.compile("<!-- (parameters|file): (\\S+) -->\n.*?<!-- end -->", Pattern.DOTALL);
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)[^)]*\\)");

    static Stream<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Prerequisites.root().resolve("docs"))) {
            List<Path> pages = docs.filter(page -> page.toString().endsWith(".md"))
                    .sorted()
                    .toList();
            return Stream.concat(Stream.of(Prerequisites.root().resolve("README.md")), pages.stream());
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void tablesAndSnippetsAreCurrent(Path page) throws IOException {
        String text = Files.readString(page);
        try (Superpose superpose = Superpose.create()) {
            String current = GENERATED
                    .matcher(text)
                    .replaceAll(block -> Matcher.quoteReplacement("<!-- %s: %s -->\n%s<!-- end -->"
                            .formatted(
                                    block.group(1),
                                    block.group(2),
                                    block.group(1).equals("file")
                                            ? snippet(block.group(2))
                                            : table(superpose, block.group(2)))));
            if (Boolean.getBoolean("updateDocs")) {
                Files.writeString(page, current);
            }
            assertThat(Files.readString(page))
                    .as("mvn test -DupdateDocs rewrites " + page)
                    .isEqualTo(current);
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Path page) throws IOException {
        assertThat(LINK.matcher(Files.readString(page)).results().map(link -> page.resolveSibling(link.group(1))))
                .allSatisfy(target -> assertThat(target).exists());
    }

    private static String table(Superpose superpose, String id) {
        return superpose.catalog().get(Component.class, id).description().parameters().stream()
                .map(parameter -> "| `%s` | %s | %s | %s |\n"
                        .formatted(
                                parameter.name(),
                                parameter
                                        .defaultText()
                                        .map(text -> "`" + text.replace(",", "`, `") + "`")
                                        .orElse(""),
                                parameter.accepts(),
                                parameter.meaning().replace("|", "\\|")))
                .collect(Collectors.joining("", "| parameter | default | takes | meaning |\n|---|---|---|---|\n", ""));
    }

    /** Returns a file as a code block; with {@code #name}, the lines between its comments "name:" and "end". */
    private static String snippet(String reference) {
        String[] parts = reference.split("#", 2);
        String text = TextFile.read(Prerequisites.root().resolve(parts[0])).text();
        if (parts.length == 2) {
            Matcher region = Pattern.compile("// " + parts[1] + ":[^\n]*\n(.*?)\n *// end", Pattern.DOTALL)
                    .matcher(text);
            assertThat(region.find()).as(reference).isTrue();
            text = region.group(1).stripIndent() + "\n";
        }
        return "```" + parts[0].replaceFirst(".*\\.", "") + "\n" + text + "```\n";
    }
}
