/** Sankey diagrams: what flows where, and its picture. */
@NullMarked
package entente.present.chart.flow;

import org.jspecify.annotations.NullMarked;
