package org.superpose.experiment.internal.page;

import static org.superpose.experiment.internal.page.Element.tag;

import com.google.common.hash.Hashing;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Locale;

/** A report as one HTML file. Its content security policy lets it load nothing and run no script but its own. */
public final class Page {
    private final String title;
    private final String subtitle;
    private final Element navigation = tag("nav");
    private final Element main = tag("main");

    public Page(String title, String subtitle) {
        this.title = title;
        this.subtitle = subtitle;
    }

    /** Adds content without a heading. */
    public Page add(Object... content) {
        main.add(content);
        return this;
    }

    /** Adds a section and a link to it. */
    public Page section(String heading, Object... content) {
        String id = heading.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        navigation.add(tag("a", heading).with("href", "#" + id));
        return add(tag("section", tag("h2", heading)).with("id", id).add(content));
    }

    /** Returns a paragraph that states the main finding. */
    public static Element verdict(Object... content) {
        return tag("p", content).with("class", "verdict");
    }

    /** Returns a paragraph that the reader must not miss. */
    public static Element warning(String text) {
        return tag("p", text).with("class", "warning");
    }

    /** Returns a paragraph of small print, such as a method. */
    public static Element note(String text) {
        return tag("p", text).with("class", "note");
    }

    /** Returns a chart with its caption. The page gives it a button that saves it as an SVG file of this name. */
    public static Element figure(String name, Element chart, String caption) {
        return tag("figure", chart, tag("figcaption", caption)).with("data-name", name);
    }

    /** Returns blocks side by side, as far as the window's width allows. */
    public static Element columns(Object... blocks) {
        return tag("div", blocks).with("class", "columns");
    }

    /** Returns a block that folds away. A browser spends little on a closed one, so long reports open quickly. */
    public static Element foldable(String summary, boolean open, Object... content) {
        Element details = tag("details", tag("summary", summary)).add(content);
        return open ? details.with("open", "") : details;
    }

    public String html() {
        String script = resource("page.js");
        String digest = Base64.getEncoder()
                .encodeToString(Hashing.sha256()
                        .hashString(script, StandardCharsets.UTF_8)
                        .asBytes());
        String policy =
                "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-" + digest + "'";
        Element head = tag(
                "head",
                tag("meta").with("charset", "utf-8"),
                tag("meta").with("http-equiv", "Content-Security-Policy").with("content", policy),
                tag("meta").with("name", "viewport").with("content", "width=device-width, initial-scale=1"),
                tag("link").with("rel", "icon").with("href", "data:,"),
                tag("title", title),
                tag("style", new Element.Verbatim(resource("page.css"))));
        Element body = tag(
                "body",
                tag("header", tag("h1", title), tag("p", subtitle), navigation),
                main,
                tag("script", new Element.Verbatim(script)));
        return "<!DOCTYPE html>\n" + tag("html", head, body).with("lang", "en") + "\n";
    }

    private static String resource(String name) {
        try {
            // A browser hashes a script after it has unified the line ends.
            return Resources.toString(Resources.getResource(Page.class, name), StandardCharsets.UTF_8)
                    .replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
