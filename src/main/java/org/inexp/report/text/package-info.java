/** Numbers and users' words, made fit to show. Application code, not API. */
@NullMarked
package org.inexp.report.text;

import org.jspecify.annotations.NullMarked;
