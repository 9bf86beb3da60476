package org.superpose.app;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.superpose.Superpose;
import org.superpose.api.InputException;
import org.superpose.api.problem.DataSet;
import org.superpose.api.problem.DataSet.Download;
import org.superpose.api.problem.ProblemFamily;
import org.superpose.internal.data.DataStore;
import org.superpose.internal.data.Downloader;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Lists and downloads the public data that the problem families declare. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
@Command(description = "List or download public benchmark data.")
final class DataCommand extends Subcommand {
    private static final String ALL = "all";
    private static final Duration FIRST_PAUSE = Duration.ofSeconds(1);

    @CommandLine.Parameters(
            index = "0",
            paramLabel = "(list | fetch)",
            description = "Show the sets, or download some.")
    String action;

    @CommandLine.Parameters(index = "1..*", paramLabel = "SET", description = "A data set, or 'all'.")
    List<String> names = new ArrayList<>();

    @Option(names = "--mirror", paramLabel = "URL", description = "Replace the host of every address with this one.")
    @Nullable
    URI mirror;

    @Option(
            names = "--timeout",
            paramLabel = "TIME",
            converter = Converters.Time.class,
            description = "The longest wait for a server (default: 30s).")
    Duration timeout = Duration.ofSeconds(30);

    private final Map<String, String> environment;

    /** The environment holds the proxy variables. */
    DataCommand(Map<String, String> environment) {
        this.environment = environment;
    }

    @Override
    int run(Superpose superpose) throws InterruptedException {
        Map<String, DataSet> known = new TreeMap<>();
        for (ProblemFamily family : superpose.catalog().all(ProblemFamily.class)) {
            family.dataSets().forEach(set -> known.putIfAbsent(set.id(), set));
        }
        return switch (action) {
            case "list" -> list(names.isEmpty() ? known.values() : named(known), superpose.dataFolder());
            case "fetch" -> fetch(named(known), superpose.dataFolder());
            default -> throw InputException.unknown("data command", action, List.of("list", "fetch"));
        };
    }

    private Collection<DataSet> named(Map<String, DataSet> known) {
        if (names.isEmpty()) {
            throw new InputException("name the data sets, or 'all'. Known: " + String.join(", ", known.keySet()) + ".");
        }
        for (String name : names) {
            if (!name.equals(ALL) && !known.containsKey(name)) {
                throw InputException.unknown("data set", name, known.keySet());
            }
        }
        return names.contains(ALL)
                ? known.values()
                : names.stream().distinct().map(known::get).toList();
    }

    private int list(Collection<DataSet> sets, Path folder) {
        DataStore store = new DataStore(folder);
        Columns overview = new Columns();
        Columns addresses = new Columns();
        for (DataSet set : sets) {
            overview.row(set.id(), presence(set, store), set.credit());
            for (Download download : set.downloads()) {
                String part = download.folderInArchive();
                addresses.row(
                        download.path(), address(download) + (part.isEmpty() ? "" : "  (the files in " + part + ")"));
            }
        }
        out().println("For a download by hand, save each address under its name in the data folder:");
        addresses.print(out(), "  ");
        out().println();
        out().println(Columns.printable("Data folder: " + folder.toAbsolutePath()));
        overview.print(out(), "  ");
        return Main.DONE;
    }

    private static String presence(DataSet set, DataStore store) {
        long present = set.downloads().stream().filter(store::has).count();
        if (present == set.downloads().size()) {
            return "present";
        }
        return present == 0 ? "missing" : present + " of " + set.downloads().size() + " files";
    }

    private int fetch(Collection<DataSet> sets, Path folder) throws InterruptedException {
        // The JDK sends no password to the proxy of an HTTPS address unless it is told to; curl and Git do.
        System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
        Downloader downloader = new Downloader(environment, timeout, FIRST_PAUSE);
        DataFetch fetch = new DataFetch(new DataStore(folder), downloader, this::address, err());
        int status = Main.DONE;
        for (DataSet set : sets) {
            DataFetch.Tally tally = fetch.fetch(set);
            out().println(Columns.printable(set.id() + ": " + tally.text()));
            status = tally.failed() > 0 ? Main.FAILED : status;
        }
        note(
                status == Main.DONE
                        ? "the data folder is " + folder.toAbsolutePath()
                        : "'superpose data list' shows the addresses for a download by hand; --mirror URL names another host.");
        return status;
    }

    private URI address(Download download) {
        return mirror == null ? download.url() : Downloader.onMirror(download.url(), mirror);
    }
}
