/** What a user's functions and constraints mean to the core, in whatever language they are. */
@NullMarked
package org.inexp.plugin.given;

import org.jspecify.annotations.NullMarked;
