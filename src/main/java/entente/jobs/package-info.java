/** The one scheduler that shares the cores and the memory of the machine among all solves. */
@NullMarked
package entente.jobs;

import org.jspecify.annotations.NullMarked;
