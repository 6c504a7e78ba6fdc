/** What any object in a problem file is read with: its keys, vectors, matrices and variables. */
@NullMarked
package org.inexp.input.part;

import org.jspecify.annotations.NullMarked;
