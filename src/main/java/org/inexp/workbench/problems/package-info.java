/** Where problems come from: samples, templates and data tables. Application code, not API. */
@NullMarked
package org.inexp.workbench.problems;

import org.jspecify.annotations.NullMarked;
