/**
 * Runs an external machine translation program, and records its finished batches so that an
 * interrupted run can resume.
 */
@NullMarked
package dev.clir.ibm1.internal.mt;

import org.jspecify.annotations.NullMarked;
