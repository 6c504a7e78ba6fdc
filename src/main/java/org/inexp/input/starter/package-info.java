/** Writes a first problem file for a data table, from a preview and a few choices. */
@NullMarked
package org.inexp.input.starter;

import org.jspecify.annotations.NullMarked;
