/** Tables of runs, and their text forms. Application code, not API. */
@NullMarked
package org.inexp.report.table;

import org.jspecify.annotations.NullMarked;
