package org.cointsim.internal.simulate.plan;

/**
 * Where a {@link Run} keeps what one step of a plan has found.
 *
 * @param index the step's place in its plan
 * @param <T> what it finds
 */
@SuppressWarnings("UnusedTypeParameter")
public record Slot<T>(int index) {}
