/** The record of evaluations from which a run resumes. */
@NullMarked
package org.superpose.internal.journal;

import org.jspecify.annotations.NullMarked;
