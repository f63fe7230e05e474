/** The catalogue of tests and models. Each subpackage is the one home of a family of them. */
@NullMarked
package org.cointsim.internal.method;

import org.jspecify.annotations.NullMarked;
