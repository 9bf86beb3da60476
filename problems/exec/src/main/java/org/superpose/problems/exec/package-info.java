/** Any program as the objective: its file, its processes, and the lines that pass between them and the run. */
@NullMarked
package org.superpose.problems.exec;

import org.jspecify.annotations.NullMarked;
