/** Linear programs, solved to all digits and with a proven error. Not part of the API. */
@NullMarked
package org.inexp.core.internal.lp;

import org.jspecify.annotations.NullMarked;
