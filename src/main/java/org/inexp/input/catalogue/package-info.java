/** The sets and objectives that a problem file can name, each with its keys and its reader. */
@NullMarked
package org.inexp.input.catalogue;

import org.jspecify.annotations.NullMarked;
