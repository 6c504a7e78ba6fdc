/** Solves, checks or inspects one problem in this process. */
@NullMarked
package org.inexp.run.execution;

import org.jspecify.annotations.NullMarked;
