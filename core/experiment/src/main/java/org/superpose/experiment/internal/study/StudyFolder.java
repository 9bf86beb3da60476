package org.superpose.experiment.internal.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.superpose.api.InputException;
import org.superpose.experiment.internal.page.Element;
import org.superpose.experiment.internal.page.Page;
import org.superpose.experiment.internal.report.Reports;
import org.superpose.internal.text.WholeFiles;

/** The folder of a study: a page, a file of figures, and a folder for each of its experiments. */
public final class StudyFolder {
    private final Path folder;
    private final Path figures;

    /**
     * Checks the folder, and writes nothing yet.
     *
     * @param figures the name of the file of figures, which tells this kind of study from others
     * @throws InputException if something else is there that would be overwritten
     */
    public StudyFolder(Path folder, String figures) {
        this.folder = folder;
        this.figures = folder.resolve(figures);
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException(folder + " is a file, where a folder is needed.");
        }
        if (Files.exists(page()) && !Files.exists(this.figures)) {
            throw new InputException(folder + " holds something else, and its " + Reports.PAGE
                    + " would be overwritten. Choose another folder.");
        }
    }

    /** Returns a link from the study's page to that of one of its experiments. */
    public static Element link(String experiment, String text) {
        return Element.tag("a", text).with("href", experiment + "/" + Reports.PAGE);
    }

    public Path experiment(String name) {
        return folder.resolve(name);
    }

    public Path page() {
        return folder.resolve(Reports.PAGE);
    }

    public void write(String figuresText, Page page) throws IOException {
        Files.createDirectories(folder);
        WholeFiles.write(figures, figuresText);
        WholeFiles.write(page(), page.html());
    }
}
