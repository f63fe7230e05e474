/** Charts, and their SVG. */
@NullMarked
package org.cointsim.internal.report.chart;

import org.jspecify.annotations.NullMarked;
