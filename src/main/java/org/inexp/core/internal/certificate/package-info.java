/** Lower bounds on the optimum, from weights on cuts. */
@NullMarked
package org.inexp.core.internal.certificate;

import org.jspecify.annotations.NullMarked;
