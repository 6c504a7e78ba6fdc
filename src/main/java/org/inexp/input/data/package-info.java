/**
 * Data files: CSV and TSV, LIBSVM, Matrix Market, NumPy and MPS. Application code, not library API.
 */
@NullMarked
package org.inexp.input.data;

import org.jspecify.annotations.NullMarked;
