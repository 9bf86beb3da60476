/** Text for spreadsheets, and files that appear whole. */
@NullMarked
package org.superpose.internal.text;

import org.jspecify.annotations.NullMarked;
