/** How to solve the open problem: options, parameters and sweeps. Application code, not API. */
@NullMarked
package org.inexp.workbench.settings;

import org.jspecify.annotations.NullMarked;
