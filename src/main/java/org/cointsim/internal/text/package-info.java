/** Spelling numbers, names and remedies. */
@NullMarked
package org.cointsim.internal.text;

import org.jspecify.annotations.NullMarked;
