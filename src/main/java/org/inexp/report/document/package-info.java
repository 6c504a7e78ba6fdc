/** What reports say, as a document that HTML and PDF both set. Application code, not API. */
@NullMarked
package org.inexp.report.document;

import org.jspecify.annotations.NullMarked;
