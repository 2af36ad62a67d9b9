/** Internal: ratios, curves and statistics over (instance, solver, cost). Draws nothing. */
@NullMarked
package interdict.profile;

import org.jspecify.annotations.NullMarked;
