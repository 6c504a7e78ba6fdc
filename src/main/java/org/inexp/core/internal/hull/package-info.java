/** Projection and membership for a set that is known by its vertices. Not part of the API. */
@NullMarked
package org.inexp.core.internal.hull;

import org.jspecify.annotations.NullMarked;
