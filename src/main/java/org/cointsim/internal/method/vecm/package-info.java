/**
 * The vector error-correction model, on which Johansen's test, the factors and the cycles build.
 */
@NullMarked
package org.cointsim.internal.method.vecm;

import org.jspecify.annotations.NullMarked;
