package org.superpose.api;

import org.pf4j.ExtensionPoint;

/**
 * What every extension point has in common.
 *
 * <p>Annotate an implementation with {@code @org.pf4j.Extension} and it is found in its jar. Guice builds it once, so
 * its constructor may ask for a {@link DataFolder} or for whatever the plugin's {@link PluginModule} binds. That one
 * instance serves many runs on many threads: keep no state of a run in its fields.
 */
public interface Component extends ExtensionPoint {
    /** Returns the id, the summary and the declared parameters. */
    Description description();
}
