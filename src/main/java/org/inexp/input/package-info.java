/** Turns problem files and data files into core objects. Application code, not library API. */
@NullMarked
package org.inexp.input;

import org.jspecify.annotations.NullMarked;
