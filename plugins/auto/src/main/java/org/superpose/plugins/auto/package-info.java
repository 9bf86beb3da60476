/** The default solver: a coalition that finds its members by id. */
@NullMarked
package org.superpose.plugins.auto;

import org.jspecify.annotations.NullMarked;
