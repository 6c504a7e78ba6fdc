/** Starts, watches, cancels and stores runs. Application code, not library API. */
@NullMarked
package org.inexp.run;

import org.jspecify.annotations.NullMarked;
