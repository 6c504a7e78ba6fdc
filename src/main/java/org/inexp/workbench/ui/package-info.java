/** What all panes share: themes, threads, dialogs and small widgets. Application code, not API. */
@NullMarked
package org.inexp.workbench.ui;

import org.jspecify.annotations.NullMarked;
