/** Tests a problem's functions against their definitions. Not part of the library's API. */
@NullMarked
package org.inexp.core.internal.check;

import org.jspecify.annotations.NullMarked;
