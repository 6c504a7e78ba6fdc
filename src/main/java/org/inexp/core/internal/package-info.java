/** The working parts of the core. Nothing in or below this package is part of the library's API. */
@NullMarked
package org.inexp.core.internal;

import org.jspecify.annotations.NullMarked;
