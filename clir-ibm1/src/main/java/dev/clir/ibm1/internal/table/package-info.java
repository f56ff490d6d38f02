/**
 * Translation tables, in memory and in files. A table has one sorted array for each foreign word,
 * so pruning only truncates arrays.
 */
@NullMarked
package dev.clir.ibm1.internal.table;

import org.jspecify.annotations.NullMarked;
