/** The {@code inexp} command. Application code, not library API. */
@NullMarked
package org.inexp.cli;

import org.jspecify.annotations.NullMarked;
