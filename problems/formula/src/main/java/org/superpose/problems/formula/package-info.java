/** Problems written as formulas: parsed to postfix, joined into a graph, and compiled to JVM code. */
@NullMarked
package org.superpose.problems.formula;

import org.jspecify.annotations.NullMarked;
