/**
 * Loads a problem file or a plugin into core objects. The packages below read its parts, data and
 * options. All of it is application code, not library API.
 */
@NullMarked
package org.inexp.input;

import org.jspecify.annotations.NullMarked;
