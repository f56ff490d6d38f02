/**
 * Reads parallel text and encodes it as integer word ids. The pairs are stored in blocks that spill
 * to disk, so EM can make many passes over a corpus that is larger than the heap.
 */
@NullMarked
package dev.clir.ibm1.internal.corpus;

import org.jspecify.annotations.NullMarked;
