/** The file formats, each of which gives rows of cells. */
@NullMarked
package org.cointsim.data.internal.format;

import org.jspecify.annotations.NullMarked;
