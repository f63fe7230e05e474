/** A study's results as tables, charts and a file. */
@NullMarked
package org.cointsim.internal.study.report;

import org.jspecify.annotations.NullMarked;
