/** What every kind of extension has in common: a description, declared parameters and errors. */
@NullMarked
package org.superpose.api;

import org.jspecify.annotations.NullMarked;
