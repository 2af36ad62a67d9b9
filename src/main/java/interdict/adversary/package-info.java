/** The worst attack on a set of items. */
@NullMarked
package interdict.adversary;

import org.jspecify.annotations.NullMarked;
