/**
 * EM training of Model 1 in one direction, and Viterbi alignment with the result. In {@code
 * t(target | source)}, the target is English in the forward direction and the foreign language in
 * reverse.
 */
@NullMarked
package dev.clir.ibm1.internal.model;

import org.jspecify.annotations.NullMarked;
