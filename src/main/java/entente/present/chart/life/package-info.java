/** Charts of the project's life: fronts, origins of cost and CO₂, and cash flows. */
@NullMarked
package entente.present.chart.life;

import org.jspecify.annotations.NullMarked;
