/** Pages that are one file and work offline: markup, tables and SVG charts. */
@NullMarked
package org.superpose.experiment.internal.page;

import org.jspecify.annotations.NullMarked;
