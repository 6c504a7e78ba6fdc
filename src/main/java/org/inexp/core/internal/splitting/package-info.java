/** Douglas-Rachford splitting. */
@NullMarked
package org.inexp.core.internal.splitting;

import org.jspecify.annotations.NullMarked;
