/** Runs for programs to read: CSV and JSON, with every point. Application code, not API. */
@NullMarked
package org.inexp.report.data;

import org.jspecify.annotations.NullMarked;
