/** Where the runs of an experiment execute. */
@NullMarked
package org.superpose.api.backend;

import org.jspecify.annotations.NullMarked;
