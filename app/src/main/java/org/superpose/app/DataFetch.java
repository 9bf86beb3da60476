package org.superpose.app;

import java.io.PrintWriter;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.superpose.api.problem.DataSet;
import org.superpose.api.problem.DataSet.Download;
import org.superpose.internal.data.DataStore;
import org.superpose.internal.data.Downloader;
import org.superpose.internal.data.FetchException;
import org.superpose.internal.data.Transfer;

/** Fetches what the data folder lacks, and shows its progress and failures. One failure does not stop the rest. */
final class DataFetch {
    /** What became of a set's downloads. */
    record Tally(int fetched, int intact, int failed) {
        String text() {
            return fetched + " downloaded, " + intact + " already there"
                    + (failed == 0 ? "" : ", " + failed + " FAILED");
        }
    }

    private final DataStore store;
    private final Downloader downloader;
    private final Function<Download, URI> addresses;
    private final PrintWriter err;

    /** Hosts that gave no answer. Each of their files would cost all the attempts again. */
    private final Set<String> silentHosts = new HashSet<>();

    DataFetch(DataStore store, Downloader downloader, Function<Download, URI> addresses, PrintWriter err) {
        this.store = store;
        this.downloader = downloader;
        this.addresses = addresses;
        this.err = err;
    }

    Tally fetch(DataSet set) throws InterruptedException {
        List<Download> wanted = set.downloads().stream()
                .filter(download -> !store.isIntact(download))
                .toList();
        Instant start = Instant.now();
        int fetched = 0;
        try (ProgressLine line = new ProgressLine(err)) {
            for (int i = 0; i < wanted.size(); i++) {
                fetched += fetch(wanted.get(i), new Bar(line, start, wanted, i)) ? 1 : 0;
            }
        }
        return new Tally(fetched, set.downloads().size() - wanted.size(), wanted.size() - fetched);
    }

    private boolean fetch(Download download, Bar bar) throws InterruptedException {
        URI address = addresses.apply(download);
        if (silentHosts.contains(address.getAuthority())) {
            return false;
        }
        try {
            store.fetch(download, address, downloader, bar);
            return true;
        } catch (FetchException e) {
            bar.say("error: cannot fetch " + download.path() + " from " + address + ": " + e.getMessage());
            if (e.isUnreachable()) {
                silentHosts.add(address.getAuthority());
            }
            return false;
        }
    }

    /** Shows one download as its part of a set's progress. */
    private final class Bar implements Transfer {
        private final ProgressLine line;
        private final Instant start;
        private final List<Download> wanted;
        private final int index;

        Bar(ProgressLine line, Instant start, List<Download> wanted, int index) {
            this.line = line;
            this.start = start;
            this.wanted = wanted;
            this.index = index;
        }

        @Override
        public void received(long bytes, long total) {
            double share = (index + (total > 0 ? (double) bytes / (double) total : 0)) / wanted.size();
            String status = "%s, %,d kB".formatted(wanted.get(index).path(), bytes / 1000);
            line.show(share, Duration.between(start, Instant.now()), status);
        }

        @Override
        public void retrying(String cause) {
            say("warning: " + wanted.get(index).path() + ": " + cause + "; trying again.");
        }

        void say(String message) {
            line.erase();
            err.println(Columns.printable(message));
        }
    }
}
