/** What to solve and how: one request, or a sweep of them. */
@NullMarked
package org.inexp.run.request;

import org.jspecify.annotations.NullMarked;
