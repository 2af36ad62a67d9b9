/** The JMH classes. Their names and parameters are stable; they are not called from Java. */
@NullMarked
package interdict.benchmark;

import org.jspecify.annotations.NullMarked;
