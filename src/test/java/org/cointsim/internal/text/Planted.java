package org.cointsim.internal.text;

import org.cointsim.ArchitectureTest;

/** The internal half of the circle that {@link ArchitectureTest} plants. */
public record Planted(ArchitectureTest.Value whole) {}
