/**
 * What a run is: its summary, its outcome and all that is kept of it. The packages below ask for it
 * ({@code request}), solve it ({@code execution}), in another process if need be ({@code worker}),
 * and keep it ({@code store}). All of it is application code, not library API.
 */
@NullMarked
package org.inexp.run;

import org.jspecify.annotations.NullMarked;
