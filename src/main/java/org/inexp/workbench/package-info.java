/** The window: it puts the panes together and wires their commands. Application code, not API. */
@NullMarked
package org.inexp.workbench;

import org.jspecify.annotations.NullMarked;
