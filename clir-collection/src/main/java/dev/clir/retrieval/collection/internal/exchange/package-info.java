/**
 * The formats that archives exchange: Dublin Core, MODS, LIDO and MARCXML, alone or in OAI-PMH
 * responses, and IIIF manifests. Each has a crosswalk, which says what field an element fills. The
 * text that a crosswalk leaves becomes columns named by their paths, so that none is lost.
 */
@NullMarked
package dev.clir.retrieval.collection.internal.exchange;

import org.jspecify.annotations.NullMarked;
