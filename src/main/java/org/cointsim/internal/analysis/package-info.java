/** What a test or a model must state, the options that they share, and their result. */
@NullMarked
package org.cointsim.internal.analysis;

import org.jspecify.annotations.NullMarked;
