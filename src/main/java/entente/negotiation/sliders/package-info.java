/** Which terms of a deal have a slider, and the values between its two ends. */
@NullMarked
package entente.negotiation.sliders;

import org.jspecify.annotations.NullMarked;
