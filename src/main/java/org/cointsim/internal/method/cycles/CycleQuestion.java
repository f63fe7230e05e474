package org.cointsim.internal.method.cycles;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Which numbers of cycles to test.
 *
 * @param only the one number under the null, or null for each that is possible
 * @param extra the cycles that the nearer alternative has beyond the null
 */
public record CycleQuestion(@Nullable Integer only, int extra) implements Serializable {}
