/** Figures as SVG, PNG and PDF drawings. Application code, not API. */
@NullMarked
package org.inexp.report.image;

import org.jspecify.annotations.NullMarked;
