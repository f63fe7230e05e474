/**
 * Patterns of restrictions on α and β, and the climbs that the VECM and the common cycles share.
 */
@NullMarked
package org.cointsim.internal.method.pattern;

import org.jspecify.annotations.NullMarked;
