/**
 * Shows a {@link org.inexp.report.chart.Figure} through JFreeChart, on screen and on paper alike.
 * Application code, not API.
 */
@NullMarked
package org.inexp.report.chart;

import org.jspecify.annotations.NullMarked;
