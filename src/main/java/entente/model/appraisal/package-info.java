/** A plan as an investor sees it: yearly cash flows, net present value, levelised cost and payback. */
@NullMarked
package entente.model.appraisal;

import org.jspecify.annotations.NullMarked;
