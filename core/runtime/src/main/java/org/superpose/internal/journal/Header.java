package org.superpose.internal.journal;

import java.nio.file.Path;
import java.util.stream.Collectors;
import org.superpose.NamedProblem;
import org.superpose.api.InputException;
import org.superpose.api.problem.Problem;
import org.superpose.api.space.RealSpace;
import org.superpose.api.space.Space;
import org.superpose.api.space.Variable;
import org.superpose.internal.Answers;
import org.superpose.internal.json.Json;
import org.superpose.internal.json.JsonObject;

/** The line of a journal that says what its evaluations are of. The last one in the file holds. */
final class Header {
    static final String OPENING = "{\"format\":";
    private static final int FORMAT = 1;
    private static final String KIND = "journal";

    private Header() {}

    static JsonObject of(NamedProblem named, long seed) {
        return Json.object()
                .with("format", FORMAT)
                .with("kind", KIND)
                .with("problem", named.id())
                .with("options", named.options())
                .with("shape", shapeOf(named.problem()))
                .with("digest", named.digest())
                .with("seed", seed);
    }

    static void requireJournal(JsonObject header) {
        if (!KIND.equals(header.get("kind"))) {
            throw new InputException("it is no journal.");
        }
        header.requireFormat(FORMAT);
    }

    /** Refuses a journal whose values need not hold for this problem. */
    static void requireSameProblem(JsonObject stored, NamedProblem named, boolean acceptChanges) {
        String storedId = stored.text("problem");
        if (!withoutFolders(storedId).equals(withoutFolders(named.id()))) {
            throw new InputException("it is the journal of another problem, " + storedId + ".");
        }
        JsonObject options = stored.object("options");
        // An option that a later version has added is not in an older journal, and is no difference.
        for (String name : options.asMap().keySet()) {
            if (!Json.write(options.get(name)).equals(Json.write(named.options().get(name)))) {
                throw new InputException("it was written with other options, " + options + ".");
            }
        }
        if (!stored.text("shape").equals(shapeOf(named.problem()))) {
            throw new InputException(
                    "it was written for other variables or constraints: " + stored.text("shape") + ".");
        }
        if (!acceptChanges && !stored.text("digest").equals(named.digest())) {
            String files = named.files().stream().map(Path::toString).collect(Collectors.joining(" or "));
            throw new InputException(files + " has changed since it was written. If its values still hold, go on with"
                    + " --accept-changes; otherwise name a new journal.");
        }
    }

    /** The same file may be reached from another working directory. */
    private static String withoutFolders(String id) {
        return id.replaceFirst(":.*[/\\\\]", ":");
    }

    private static String shapeOf(Problem problem) {
        Space space = problem.space();
        String names = space instanceof RealSpace real && Answers.hasNames(real)
                ? real.variables().stream().map(Variable::name).collect(Collectors.joining(", ", " (", ")"))
                : "";
        return space.size() + " " + space.kind().id() + names + ", "
                + problem.constraints().size() + " constraints";
    }
}
