/** Single-equation estimators: of a long-run relation, and plain regressions. */
@NullMarked
package org.cointsim.internal.method.longrun;

import org.jspecify.annotations.NullMarked;
