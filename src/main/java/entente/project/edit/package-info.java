/** The edits that the window makes to a project. Each is a function from one project to the next. */
@NullMarked
package entente.project.edit;

import org.jspecify.annotations.NullMarked;
