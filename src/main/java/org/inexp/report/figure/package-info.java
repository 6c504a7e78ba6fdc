/** The figures of runs: what each chart shows. Application code, not API. */
@NullMarked
package org.inexp.report.figure;

import org.jspecify.annotations.NullMarked;
