/**
 * Safe steps over EJML. Users' data go through QR and SVD, never through inverted moment matrices.
 */
@NullMarked
package org.cointsim.internal.linalg;

import org.jspecify.annotations.NullMarked;
