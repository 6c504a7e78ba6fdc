/** The solver options as users write them: texts by key, which become the core's options. */
@NullMarked
package org.inexp.input.options;

import org.jspecify.annotations.NullMarked;
