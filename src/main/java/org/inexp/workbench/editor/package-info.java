/** Writing a problem: the open file, its drafts and the editor. Application code, not API. */
@NullMarked
package org.inexp.workbench.editor;

import org.jspecify.annotations.NullMarked;
