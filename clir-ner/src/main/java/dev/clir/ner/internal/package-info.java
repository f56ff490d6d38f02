/**
 * What the recognisers' lower layers share: each language's {@link
 * dev.clir.ner.internal.EntityProfile}, lookup keys and hash tables. Not part of the API. The
 * generators module builds the shipped tables.
 */
@NullMarked
package dev.clir.ner.internal;

import org.jspecify.annotations.NullMarked;
