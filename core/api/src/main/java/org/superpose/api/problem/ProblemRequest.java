package org.superpose.api.problem;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.superpose.api.InputException;
import org.superpose.api.Parameters;

/**
 * What the user asked a family for. Reach every file through it: results then know which files they rest on, and a
 * cluster gets copies of them. Do not implement this interface.
 */
public interface ProblemRequest {
    /** Returns what follows the family's id, without a closing {@code @dimension} or {@code #instance}. */
    String name();

    /** Returns the number after {@code @}. The problem is refused if its space has another size. */
    OptionalInt dimension();

    /** Returns the number after {@code #}: which instance of a file is meant, from 1. */
    OptionalInt instance();

    /** Returns the values of the family's declared parameters. */
    Parameters options();

    /** Returns the user's file, if the name is that of one. */
    Optional<Path> file();

    /**
     * Returns a file of the data folder.
     *
     * @param path where it lies in the data folder, such as {@code uflp/cap71.txt}
     * @throws InputException that says where the file was looked for and how to get it
     */
    Path dataFile(DataSet set, String path);

    /** As {@link #dataFile}, but empty if the file is not there. */
    Optional<Path> findDataFile(String path);

    /** Records a further file that the problem's values depend on. */
    void dependOn(Path file);

    /** Tells the user something about the reading, such as which of two layouts was assumed. */
    void note(String message);

    /** Returns the error for a name that is neither known to the family nor a file, with the nearest known name. */
    InputException unknownName();
}
