package dev.clir.retrieval.pipeline;

/**
 * A step of a {@link Pipeline}. Its arguments are immutable, and one instance serves every search,
 * so it must be thread-safe. A stage that cannot read something throws {@link
 * java.io.UncheckedIOException}, whose cause the searcher's caller gets.
 */
public interface Stage {
  /** Returns the name under which a pipeline lists this stage: by default, that of its class. */
  default String name() {
    Class<?> type = getClass();
    return type.isSynthetic() || type.isAnonymousClass() ? "unnamed" : type.getSimpleName();
  }
}
