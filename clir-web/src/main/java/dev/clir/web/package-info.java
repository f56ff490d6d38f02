/**
 * A picture search page and a JSON API over a {@link dev.clir.retrieval.Searcher}. The page is
 * plain HTML, CSS and JavaScript, and loads nothing from other sites. The running server describes
 * its API at {@code /api/openapi.yaml}.
 *
 * <pre>{@code
 * try (CaptionIndex index = CaptionIndex.open(Path.of("photos.idx"));
 *     SearchServer server =
 *         SearchServer.builder(Searcher.builder(index).build())
 *             .pictures(Path.of("photos"))
 *             .start()) {
 *   System.out.println("Open " + server.uri());
 *   server.awaitClose();
 * }
 * }</pre>
 */
@NullMarked
package dev.clir.web;

import org.jspecify.annotations.NullMarked;
