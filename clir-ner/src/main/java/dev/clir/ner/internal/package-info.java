/**
 * The tables behind the recognisers, and the code that learns them. Not part of the API. {@link
 * dev.clir.ner.internal.ShippedTables} rebuilds the tables that ship in this jar.
 */
@NullMarked
package dev.clir.ner.internal;

import org.jspecify.annotations.NullMarked;
