/** Internal: result rows, and the files that never lose one. */
@NullMarked
package interdict.result;

import org.jspecify.annotations.NullMarked;
