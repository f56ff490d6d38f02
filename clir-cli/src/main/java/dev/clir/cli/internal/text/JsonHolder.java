package dev.clir.cli.internal.text;

import com.fasterxml.jackson.core.JsonFactory;

/** Holds the JSON factory in a class of its own, so that the other formats do not load Jackson. */
final class JsonHolder {
  static final JsonFactory FACTORY = new JsonFactory();

  private JsonHolder() {}
}
