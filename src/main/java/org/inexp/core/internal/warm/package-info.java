/** What a solve has learnt, kept for the next one to go on from. */
@NullMarked
package org.inexp.core.internal.warm;

import org.jspecify.annotations.NullMarked;
