/** JSON as a tree whose values know their line and column. Application code, not library API. */
@NullMarked
package org.inexp.input.json;

import org.jspecify.annotations.NullMarked;
