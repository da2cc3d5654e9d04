/** Answers to a stakeholder's questions about a deal. Each takes further solves of the whole study. */
@NullMarked
package entente.study.advice;

import org.jspecify.annotations.NullMarked;
