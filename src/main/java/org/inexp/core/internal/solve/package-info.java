/** What every phase shares: checked oracles, the budget, the bracket around f* and the trace. */
@NullMarked
package org.inexp.core.internal.solve;

import org.jspecify.annotations.NullMarked;
