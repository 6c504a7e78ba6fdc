/** A queue of runs, solved in worker processes that no problem outlives. */
@NullMarked
package org.inexp.run.worker;

import org.jspecify.annotations.NullMarked;
