/**
 * Records the finished batches of a machine translation run, so that an interrupted one can resume.
 */
@NullMarked
package dev.clir.ibm1.internal.mt;

import org.jspecify.annotations.NullMarked;
