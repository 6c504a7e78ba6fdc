/** Background threads, and the deadlines of optional work. */
@NullMarked
package org.inexp.run.concurrent;

import org.jspecify.annotations.NullMarked;
