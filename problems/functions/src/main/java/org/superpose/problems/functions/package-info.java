/** Formulas and parts that several families of test functions share. No part of the promised API. */
@NullMarked
package org.superpose.problems.functions;

import org.jspecify.annotations.NullMarked;
