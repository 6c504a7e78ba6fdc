/**
 * What can be said of a problem short of a result: what it declares, its faults and where they are.
 */
@NullMarked
package org.inexp.run.diagnosis;

import org.jspecify.annotations.NullMarked;
