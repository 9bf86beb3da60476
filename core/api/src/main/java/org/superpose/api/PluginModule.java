package org.superpose.api;

import com.google.inject.Module;
import org.pf4j.ExtensionPoint;

/**
 * A Guice module of a plugin's own. Annotate it with {@code @org.pf4j.Extension} and give it a constructor without
 * arguments. Its bindings reach the extensions of its plugin and of the plugins that depend on that one.
 */
public interface PluginModule extends Module, ExtensionPoint {}
