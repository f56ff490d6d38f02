/**
 * Reads catalogue exports and folders of pictures as records, and writes records out again. It
 * needs no index and no Lucene.
 *
 * <p>A {@link dev.clir.retrieval.collection.CollectionReader} detects the format, the encoding and
 * the meaning of the columns from a file's content, and streams one {@link
 * dev.clir.retrieval.collection.Caption} at a time:
 *
 * <pre>{@code
 * CollectionReader reader = CollectionReader.builder().map("Taken by", "author").build();
 * reader.read(TextSource.of(Path.of("export.csv"))).forEach(caption -> titles.add(caption.title()));
 * }</pre>
 */
@NullMarked
package dev.clir.retrieval.collection;

import org.jspecify.annotations.NullMarked;
