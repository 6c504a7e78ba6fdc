/** The paper's test problems and its complexity bounds. */
@NullMarked
package org.inexp.core.paper;

import org.jspecify.annotations.NullMarked;
