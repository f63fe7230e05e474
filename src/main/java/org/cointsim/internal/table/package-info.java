/**
 * Stored distributions, their keys and provenance, and the HDF5 format of
 * docs/reference/table-format.md.
 */
@NullMarked
package org.cointsim.internal.table;

import org.jspecify.annotations.NullMarked;
