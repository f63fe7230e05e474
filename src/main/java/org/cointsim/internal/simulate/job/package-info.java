/** What a test must state to have tables, and the experiment that simulates them. */
@NullMarked
package org.cointsim.internal.simulate.job;

import org.jspecify.annotations.NullMarked;
