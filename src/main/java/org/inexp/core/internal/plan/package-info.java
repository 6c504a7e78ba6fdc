/** The methods that a user can ask for, and the phases that carry them out. */
@NullMarked
package org.inexp.core.internal.plan;

import org.jspecify.annotations.NullMarked;
