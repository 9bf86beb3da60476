/** The Ideology Algorithm of Huan, Kulkarni, Kanesan, Huang and Abraham. */
@NullMarked
package org.superpose.plugins.ia;

import org.jspecify.annotations.NullMarked;
