/** A problem in normal form: a sum of weighted terms to minimise over a product of blocks. */
@NullMarked
package org.inexp.core.internal.model;

import org.jspecify.annotations.NullMarked;
