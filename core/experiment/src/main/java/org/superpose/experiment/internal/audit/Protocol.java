package org.superpose.experiment.internal.audit;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;
import org.superpose.api.text.TextFile;
import org.superpose.api.text.YamlNode;

/**
 * What an audit runs, and how it judges.
 *
 * @param suite problems with a best known value, whose optima lie at or near the centre
 * @param shift the options that move those optima
 * @param floor what a smaller error counts as
 * @param limit the greatest ratio of errors that is no bias
 */
public record Protocol(
        String suite, Map<String, String> shift, long evaluations, int runs, double floor, double limit) {
    private static final String RESOURCE = "centre-bias.yaml";

    /** Returns the one that the project ships with. It names problems, so it is configuration. */
    public static Protocol shipped() throws IOException {
        try (InputStream in = Objects.requireNonNull(Protocol.class.getResourceAsStream(RESOURCE))) {
            YamlNode root = YamlNode.parse(TextFile.read(RESOURCE, in));
            return new Protocol(
                    root.get("suite").text(),
                    ImmutableMap.copyOf(Maps.transformValues(root.get("shift").entries(), YamlNode::text)),
                    root.get("evaluations").wholeNumber(),
                    (int) root.get("runs").wholeNumber(),
                    root.get("floor").number(),
                    root.get("limit").number());
        }
    }

    public Protocol withRuns(int count) {
        return new Protocol(suite, shift, evaluations, count, floor, limit);
    }
}
