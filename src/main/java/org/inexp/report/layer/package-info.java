/**
 * The things that a chart draws: lines, marks, bars, regions and cells. Each thins and clips itself
 * to what is in view, so its cost depends on the pixels and not on the data. Application code, not
 * API.
 */
@NullMarked
package org.inexp.report.layer;

import org.jspecify.annotations.NullMarked;
