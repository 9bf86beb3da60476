package org.superpose.plugins.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroupingTest {
    private static Backlog backlog(int tasks) {
        return new Backlog(IntStream.range(0, tasks).mapToObj(i -> "task " + i).toList());
    }

    private static void finish(Backlog backlog, Group group, int runs, Duration each) {
        backlog.settle(new Group.Outcome(group.indices(), group.tasks().subList(0, runs), runs * each.toNanos()));
    }

    @ParameterizedTest
    @CsvSource({"60000, 1", "1000, 2", "10, 200", "0, 2000"})
    void theFirstRunsGoAloneAndThenTheirPaceSizesTheGroups(long millis, int size) {
        Backlog backlog = backlog(100_000);
        List<Group> first = backlog.take(2);
        assertThat(first).extracting(Group::tasks).containsExactly(List.of("task 0"), List.of("task 1"));
        finish(backlog, first.get(0), 1, Duration.ofMillis(millis));
        assertThat(backlog.take(2)).extracting(group -> group.tasks().size()).containsExactly(size, size);
    }

    @Test
    void theLastRunsAreSpreadOverAllCores() {
        Backlog backlog = backlog(9);
        finish(backlog, backlog.take(1).get(0), 1, Duration.ofNanos(1));
        assertThat(backlog.take(16)).hasSize(8);
        assertThat(backlog.isEmpty()).isTrue();
    }

    @Test
    void whatAGroupHadNoTimeForGoesOutNext() {
        Backlog backlog = backlog(50);
        List<Integer> done = new ArrayList<>();
        while (!backlog.isEmpty()) {
            Group group = backlog.take(1).get(0);
            int runs = Math.min(3, group.tasks().size());
            done.addAll(group.indices().subList(0, runs));
            finish(backlog, group, runs, Duration.ofMillis(1));
        }
        assertThat(done).isEqualTo(IntStream.range(0, 50).boxed().toList());
    }

    @Test
    void aGroupRunsOneTaskAtLeastAndNoMoreOnceItsTimeIsUp() {
        Group group = new Group(List.of(7, 8), List.of("a", "b"));
        assertThat(group.run(task -> task + "!", Duration.ZERO).results()).containsExactly("a!");
        assertThat(group.run(task -> task + "!", Duration.ofDays(1)).results()).containsExactly("a!", "b!");
    }
}
