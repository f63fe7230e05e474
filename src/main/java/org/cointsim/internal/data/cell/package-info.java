/** What a cell holds: a number, a date, a mark for no value, or text. */
@NullMarked
package org.cointsim.internal.data.cell;

import org.jspecify.annotations.NullMarked;
