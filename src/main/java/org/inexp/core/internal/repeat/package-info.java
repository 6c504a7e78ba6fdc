/** Solves a plugin's subproblems, one after another, and keeps what their linear programs share. */
@NullMarked
package org.inexp.core.internal.repeat;

import org.jspecify.annotations.NullMarked;
