/** Ways to write "at least p of these items survive" as linear constraints. */
@NullMarked
package interdict.formulation;

import org.jspecify.annotations.NullMarked;
