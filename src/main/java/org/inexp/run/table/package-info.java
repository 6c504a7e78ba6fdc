/** Long tables of numbers, packed as the run store keeps them. */
@NullMarked
package org.inexp.run.table;

import org.jspecify.annotations.NullMarked;
