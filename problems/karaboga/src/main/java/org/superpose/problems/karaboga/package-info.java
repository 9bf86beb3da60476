/** The test functions of Karaboga and Akay. */
@NullMarked
package org.superpose.problems.karaboga;

import org.jspecify.annotations.NullMarked;
