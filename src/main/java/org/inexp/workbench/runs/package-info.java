/** The stored runs and the queue of new ones. Application code, not API. */
@NullMarked
package org.inexp.workbench.runs;

import org.jspecify.annotations.NullMarked;
