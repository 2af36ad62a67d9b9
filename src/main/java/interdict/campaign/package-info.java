/** Internal: turns suites into JMH runs, with forks, a watchdog, resuming, shards and Slurm. */
@NullMarked
package interdict.campaign;

import org.jspecify.annotations.NullMarked;
