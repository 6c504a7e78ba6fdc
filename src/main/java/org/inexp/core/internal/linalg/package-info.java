/** Matrix kernels and argument checks behind the sets and objectives. Not part of the API. */
@NullMarked
package org.inexp.core.internal.linalg;

import org.jspecify.annotations.NullMarked;
