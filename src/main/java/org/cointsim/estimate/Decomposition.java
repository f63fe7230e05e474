package org.cointsim.estimate;

import org.cointsim.data.Series;

/**
 * Series split into two parts that add up to them. All three members have the same dates, which are
 * the data's, less any that lags and leads use up.
 *
 * @param factors the I(1) series that drive the permanent parts, one for each common trend
 * @param permanent each series' permanent part, or trend
 * @param transitory each series' transitory part, or cycle
 */
public record Decomposition(Series factors, Series permanent, Series transitory) {}
