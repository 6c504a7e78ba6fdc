/** Sets a document as HTML or PDF. Application code, not API. */
@NullMarked
package org.inexp.report.page;

import org.jspecify.annotations.NullMarked;
