/** The tabs that show the selected runs. Application code, not API. */
@NullMarked
package org.inexp.workbench.results;

import org.jspecify.annotations.NullMarked;
