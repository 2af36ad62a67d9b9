/** Selection, assignment and subgraph: instances, generators, methods and exact checks. */
@NullMarked
package interdict.problem;

import org.jspecify.annotations.NullMarked;
