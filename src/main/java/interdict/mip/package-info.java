/** A linear model that knows no solver, and one small adapter per solver. */
@NullMarked
package interdict.mip;

import org.jspecify.annotations.NullMarked;
