/** The forms of the requests and answers of a batch. */
@NullMarked
package org.cointsim.internal.cli.batch;

import org.jspecify.annotations.NullMarked;
