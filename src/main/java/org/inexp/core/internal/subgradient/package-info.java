/** The paper's Subgradient-InexP method and its three step rules. */
@NullMarked
package org.inexp.core.internal.subgradient;

import org.jspecify.annotations.NullMarked;
