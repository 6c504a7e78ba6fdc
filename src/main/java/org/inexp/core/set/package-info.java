/** The catalogue of sets. {@link org.inexp.core.set.Sets} makes each of them. */
@NullMarked
package org.inexp.core.set;

import org.jspecify.annotations.NullMarked;
