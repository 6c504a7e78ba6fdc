/**
 * What every reader of users' files needs: bytes, encodings, limits, places and spelling.
 * Application code, not library API.
 */
@NullMarked
package org.inexp.input.text;

import org.jspecify.annotations.NullMarked;
