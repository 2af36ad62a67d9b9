/** Internal: reads anyone's result files into costs that can be profiled. */
@NullMarked
package interdict.imports;

import org.jspecify.annotations.NullMarked;
