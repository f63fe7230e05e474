/** The file formats, each of which gives rows of cells. */
@NullMarked
package org.cointsim.internal.data.format;

import org.jspecify.annotations.NullMarked;
