/**
 * What a run records on its way: outer and inner iterations, its log, and its steps in the plane.
 */
@NullMarked
package org.inexp.run.history;

import org.jspecify.annotations.NullMarked;
