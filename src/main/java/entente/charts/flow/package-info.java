/** Sankey diagrams: what flows where, and its picture. */
@NullMarked
package entente.charts.flow;

import org.jspecify.annotations.NullMarked;
