/** Long tables: numbers packed as the run store keeps them, and rows that are made when read. */
@NullMarked
package org.inexp.run.table;

import org.jspecify.annotations.NullMarked;
