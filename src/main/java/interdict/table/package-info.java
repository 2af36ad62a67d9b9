/** Internal: reads and writes text, tables and documents as people really save them. */
@NullMarked
package interdict.table;

import org.jspecify.annotations.NullMarked;
