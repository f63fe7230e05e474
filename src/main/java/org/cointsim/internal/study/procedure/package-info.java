/** What a test or an estimator must state to be studied. */
@NullMarked
package org.cointsim.internal.study.procedure;

import org.jspecify.annotations.NullMarked;
