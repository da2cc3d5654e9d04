/** What is wrong with a project, each problem with its place and its remedy. */
@NullMarked
package entente.project.check;

import org.jspecify.annotations.NullMarked;
