/** The LO oracle and the projection of an ellipsoid. Not part of the API. */
@NullMarked
package org.inexp.core.internal.ellipsoid;

import org.jspecify.annotations.NullMarked;
