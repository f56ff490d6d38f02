/**
 * The records that are searched, and the files that they come in.
 *
 * <p>A {@link dev.clir.retrieval.collection.CollectionReader} tells the format, the encoding and
 * the meaning of the columns from a file's content, and hands over one {@link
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
