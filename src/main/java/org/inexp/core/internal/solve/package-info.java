/** What every method shares: checked oracles, the budget, the proof and the trace. */
@NullMarked
package org.inexp.core.internal.solve;

import org.jspecify.annotations.NullMarked;
