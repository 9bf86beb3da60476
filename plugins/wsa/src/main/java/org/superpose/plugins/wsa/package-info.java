/** The Weighted Superposition Attraction algorithm of Baykasoglu and Akpinar. */
@NullMarked
package org.superpose.plugins.wsa;

import org.jspecify.annotations.NullMarked;
