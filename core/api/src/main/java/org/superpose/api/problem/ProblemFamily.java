package org.superpose.api.problem;

import java.util.List;
import java.util.Map;
import org.superpose.api.Component;
import org.superpose.api.InputException;

/**
 * Opens problems by name, dimension or file. Its id is the part of {@code family:name@dimension} before the colon, and
 * its declared parameters are the problems' options.
 */
public interface ProblemFamily extends Component {
    /**
     * Opens a problem. It must start no process and change no file.
     *
     * @throws InputException for an unknown name or dimension, or a file that cannot be used
     */
    Problem open(ProblemRequest request);

    /** Returns the names that it knows, without the family's id; with {@code @dimension} where that is a fixed choice. */
    default List<String> names() {
        return List.of();
    }

    /**
     * Returns named groups of its problems, each without the family's id. A dimension that is asked of a suite, as in
     * {@code all@10}, keeps the problems that have it and is added to those that name none.
     */
    default Map<String, List<String>> suites() {
        return names().isEmpty() ? Map.of() : Map.of("all", names());
    }

    /** Returns the endings, such as {@code .yaml}, of the files that it opens when the user names no family. */
    default List<String> fileEndings() {
        return List.of();
    }

    /** Returns the public data that its named problems are read from. */
    default List<DataSet> dataSets() {
        return List.of();
    }
}
