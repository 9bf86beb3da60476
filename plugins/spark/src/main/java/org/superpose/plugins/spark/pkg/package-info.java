/** Runs experiments on an Apache Spark cluster. */
@NullMarked
package org.superpose.plugins.spark.pkg;

import org.jspecify.annotations.NullMarked;
