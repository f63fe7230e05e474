package org.cointsim.internal.simulate.plan;

/**
 * The best point of a scan.
 *
 * @param point its number
 * @param kept what was read there
 * @param profile from QR, the objective at every point, or NaN where it is singular
 * @param <T> what is read
 */
@SuppressWarnings("ArrayRecordComponent")
public record Best<T>(int point, T kept, double[] profile) {}
