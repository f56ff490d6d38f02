/** Fetches a model's files from the Hugging Face hub, or from the cache of the hub's own client. */
@NullMarked
package dev.clir.embed.internal.hub;

import org.jspecify.annotations.NullMarked;
