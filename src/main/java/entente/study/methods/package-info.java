/** The list of methods, and the study that runs any of them. */
@NullMarked
package entente.study.methods;

import org.jspecify.annotations.NullMarked;
