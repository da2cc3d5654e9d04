/** The kinds of component that a network is built from, their sizes, and the carriers that flow through them. */
@NullMarked
package entente.project.component;

import org.jspecify.annotations.NullMarked;
