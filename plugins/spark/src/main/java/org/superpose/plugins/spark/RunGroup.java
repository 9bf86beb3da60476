package org.superpose.plugins.spark;

import java.io.Serializable;
import java.time.Duration;
import scala.Function1;
import scala.collection.Iterator;

/** What an executor does with a partition, which is one group. It sees this plugin's jar, but not the host. */
record RunGroup(String workerJarName, Duration time)
        implements Function1<Iterator<Group>, Group.Outcome>, Serializable {
    @Override
    public Group.Outcome apply(Iterator<Group> partition) {
        return partition.next().run(Workers.of(workerJarName), time);
    }
}
