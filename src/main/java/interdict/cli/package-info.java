/** The command line: arguments in, messages out. */
@NullMarked
package interdict.cli;

import org.jspecify.annotations.NullMarked;
