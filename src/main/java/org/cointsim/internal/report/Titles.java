package org.cointsim.internal.report;

import java.util.Map;

/**
 * The user's own words for a table.
 *
 * @param title the title of the whole, or empty for none
 * @param captions headings to use in place of the statistics' usual ones
 */
public record Titles(String title, Map<Enum<?>, String> captions) {}
