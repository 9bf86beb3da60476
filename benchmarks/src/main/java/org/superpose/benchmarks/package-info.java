/** Measures the built distribution beside its peers. It is run from the project's root. */
@NullMarked
package org.superpose.benchmarks;

import org.jspecify.annotations.NullMarked;
