/** The language of tests in files, and its compiler to plans. */
@NullMarked
package org.cointsim.internal.language;

import org.jspecify.annotations.NullMarked;
