/** Charts, tables and exports of runs. Application code, not API. */
@NullMarked
package org.inexp.report;

import org.jspecify.annotations.NullMarked;
