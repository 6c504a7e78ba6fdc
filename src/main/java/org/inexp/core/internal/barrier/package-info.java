/** The interior-point method for smooth constraints. Not part of the API. */
@NullMarked
package org.inexp.core.internal.barrier;

import org.jspecify.annotations.NullMarked;
