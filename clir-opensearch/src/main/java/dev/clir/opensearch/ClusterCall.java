package dev.clir.opensearch;

import java.io.IOException;

/** Work that makes requests to a cluster. */
interface ClusterCall<T> {
  T run() throws IOException;
}
