/**
 * What a run is: its request, its result and its trace. The packages below solve it ({@code
 * execution}), in another process if need be ({@code worker}), and keep it ({@code store}). All of
 * it is application code, not library API.
 */
@NullMarked
package org.inexp.run;

import org.jspecify.annotations.NullMarked;
