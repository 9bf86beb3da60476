/** Runs experiments on an Apache Spark cluster. */
@NullMarked
package org.superpose.plugins.spark;

import org.jspecify.annotations.NullMarked;
