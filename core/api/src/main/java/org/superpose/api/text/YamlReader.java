package org.superpose.api.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.superpose.api.text.YamlNode.Content;
import org.superpose.api.text.YamlNode.Entries;
import org.superpose.api.text.YamlNode.Items;
import org.superpose.api.text.YamlNode.Scalar;

/** Builds nodes from the parser's events. The library's own builder recurses without a limit and keeps repeated keys. */
final class YamlReader {
    private static final int MOST_CHARACTERS = 4_000_000;
    private static final int MOST_LEVELS = 50;
    private static final String MERGE_KEY = "<<";
    private static final String STRING_TAG = "tag:yaml.org,2002:str";

    /** Text that is pasted from a web page has no-break spaces where YAML needs plain ones. */
    private static final Pattern LAYOUT_NO_BREAK_SPACE = Pattern.compile("(?m)(?:^|(?<=[:,-]))[ \u00A0]++");

    /** What an anchor names, with its size and its levels once the aliases in it are written out. */
    private record Anchored(Content content, long size, int levels) {}

    private final TextFile file;
    private final Iterator<Event> events;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private long size;
    private int deepest;

    YamlReader(TextFile file) {
        if (file.text().length() > MOST_CHARACTERS) {
            throw file.error("longer than the limit of 4 million characters for a YAML file.");
        }
        this.file = file;
        // With a smaller buffer the library copies a long value again for each piece that it reads.
        LoadSettings settings = LoadSettings.builder()
                .setBufferSize(file.text().length() + 1)
                .setCodePointLimit(Integer.MAX_VALUE)
                .build();
        String text = withBlanksForTabs(LAYOUT_NO_BREAK_SPACE
                .matcher(file.text())
                .replaceAll(found -> " ".repeat(found.group().length())));
        events = new Parse(settings).parseString(text).iterator();
    }

    /** YAML forbids tabs only as indentation, but the library also refuses them after a colon and on empty lines. */
    private static String withBlanksForTabs(String text) {
        if (text.indexOf('\t') < 0) {
            return text;
        }
        StringJoiner lines = new StringJoiner("\n");
        for (String line : text.split("\n", -1)) {
            String rest = line.stripLeading();
            int indentation = rest.isEmpty() || rest.startsWith("#") ? 0 : line.length() - rest.length();
            lines.add(
                    line.substring(0, indentation) + line.substring(indentation).replace('\t', ' '));
        }
        return lines.toString();
    }

    YamlNode read() {
        next();
        if (!(next() instanceof DocumentStartEvent)) {
            throw file.error("the file is empty.");
        }
        YamlNode root = node(next(), "the file", 0);
        next();
        while (next() instanceof DocumentStartEvent start) {
            // A closing '---' starts a document with nothing in it.
            if (!(next() instanceof ScalarEvent scalar && scalar.getValue().isEmpty())) {
                throw placeOf(start.getStartMark()).error("a second document starts here; the file may hold only one.");
            }
            next();
        }
        return root;
    }

    private YamlNode node(Event event, String label, int level) {
        Place place = placeOf(event.getStartMark());
        if (event instanceof AliasEvent alias) {
            return new YamlNode(place, label, resolve(alias.getAlias().getValue(), place, level));
        }
        long sizeBefore = size;
        int deepestBefore = deepest;
        deepest = level;
        grow(event instanceof ScalarEvent scalar ? Math.max(1, scalar.getValue().length()) : 1, level, place);
        Content content = content(event, place, label, level);
        ((NodeEvent) event)
                .getAnchor()
                .ifPresent(name ->
                        anchors.put(name.getValue(), new Anchored(content, size - sizeBefore, deepest - level)));
        deepest = Math.max(deepest, deepestBefore);
        return new YamlNode(place, label, content);
    }

    private Content content(Event event, Place place, String label, int level) {
        Optional<String> tag =
                event instanceof ScalarEvent scalar ? scalar.getTag() : ((CollectionStartEvent) event).getTag();
        if (tag.isPresent() && !tag.get().equals(STRING_TAG)) {
            throw place.error("YAML tags are not read. Put text that starts with '!' in quotes.");
        }
        if (event instanceof ScalarEvent scalar) {
            return new Scalar(scalar.getValue(), !scalar.isPlain() || tag.isPresent());
        }
        return event instanceof MappingStartEvent ? entries(level + 1) : items(label, level + 1);
    }

    private Content resolve(String name, Place place, int level) {
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            throw place.error("no finished anchor '&" + YamlNode.shortened(name)
                    + "' comes before this alias. Put text that starts with '*' in quotes.");
        }
        grow(anchored.size(), level + anchored.levels(), place);
        return anchored.content();
    }

    private void grow(long more, int level, Place place) {
        size += more;
        deepest = Math.max(deepest, level);
        if (level > MOST_LEVELS) {
            throw place.error("nested more than " + MOST_LEVELS + " levels deep.");
        }
        if (size > MOST_CHARACTERS) {
            throw place.error("with its aliases written out, the file passes the limit of 4 million characters.");
        }
    }

    private Items items(String label, int level) {
        List<YamlNode> items = new ArrayList<>();
        String itemLabel = "an item of " + label;
        for (Event event = next(); !(event instanceof CollectionEndEvent); event = next()) {
            items.add(node(event, itemLabel, level));
        }
        return new Items(List.copyOf(items));
    }

    private Entries entries(int level) {
        Map<String, YamlNode> keys = new HashMap<>();
        Map<String, YamlNode> values = new LinkedHashMap<>();
        for (Event event = next(); !(event instanceof CollectionEndEvent); event = next()) {
            YamlNode key = node(event, "a key", level);
            String quoted = "'" + YamlNode.shortened(key.text()) + "'";
            YamlNode earlier = keys.put(key.text(), key);
            if (earlier != null) {
                throw key.error("the key " + quoted + " is repeated; it is first on line "
                        + earlier.place().line() + ".");
            }
            values.put(key.text(), node(next(), quoted, level));
        }
        YamlNode merged = values.remove(MERGE_KEY);
        if (merged != null) {
            for (YamlNode source : merged.isList() ? merged.items() : List.of(merged)) {
                source.asEntries().keys().forEach(keys::putIfAbsent);
                source.entries().forEach(values::putIfAbsent);
            }
        }
        return new Entries(keys, Collections.unmodifiableMap(values));
    }

    private Event next() {
        try {
            return events.next();
        } catch (MarkedYamlEngineException e) {
            throw placeOf(e.getProblemMark()).error("not valid YAML: " + explain(e));
        } catch (ReaderException e) {
            int index = Math.max(0, file.text().indexOf(e.getCodePoint()));
            throw new Place(file, file.text().codePointCount(0, index))
                    .error(String.format(
                            Locale.ROOT, "the control character U+%04X is not allowed.", e.getCodePoint()));
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw file.error("not valid YAML: " + e.getMessage());
        }
    }

    private String explain(MarkedYamlEngineException e) {
        String problem = e.getProblem();
        if (problem.contains("(TAB)")) {
            return "the line is indented with a tab. Use spaces.";
        }
        if (problem.startsWith("mapping values are not allowed")) {
            return "a colon cannot stand here. Check the indentation, or put the text in quotes.";
        }
        if (e.getContext() == null || e.getContextMark().isEmpty()) {
            return problem + ".";
        }
        return problem + " (" + e.getContext() + " from line "
                + placeOf(e.getContextMark()).line() + ").";
    }

    private Place placeOf(Optional<Mark> mark) {
        return new Place(file, mark.map(Mark::getIndex).orElse(0));
    }
}
