/** Internal: charts, tables and pages. */
@NullMarked
package interdict.report;

import org.jspecify.annotations.NullMarked;
