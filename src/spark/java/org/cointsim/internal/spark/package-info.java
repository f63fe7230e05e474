/** The Spark engine. Only cointsim-spark.jar holds it, and {@code cli} finds it by its name. */
@NullMarked
package org.cointsim.internal.spark;

import org.jspecify.annotations.NullMarked;
