package dev.clir.dict.internal.install;

import dev.clir.core.InputException;
import dev.clir.core.support.http.WebClient;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.BiConsumer;

/** Downloads a file over HTTPS and nothing less, however it is redirected. */
record HttpsDownloader(WebClient client) {
  /**
   * Writes what an address holds to a file.
   *
   * @param progress takes the bytes so far, and the total or -1
   * @throws InputException if it does not all arrive
   */
  void download(URI address, Path file, BiConsumer<Long, Long> progress) {
    try {
      HttpURLConnection connection = get(address);
      try (InputStream in = connection.getInputStream();
          OutputStream out = Files.newOutputStream(file)) {
        long total = connection.getContentLengthLong();
        long done = ArchiveExtractor.copy(in, out, n -> progress.accept(n, total));
        if (done < total) {
          throw new IOException("only " + done + " of " + total + " bytes came");
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      throw client.failed(address, e, "download it elsewhere and use --from");
    }
  }

  private HttpURLConnection get(URI address) throws IOException {
    if (!WebClient.isHttps(address)) {
      throw new IOException("it is not HTTPS");
    }
    HttpURLConnection connection = client.send("GET", address, any -> Map.of(), any -> false);
    int status = connection.getResponseCode();
    if (status != HttpURLConnection.HTTP_OK) {
      connection.disconnect();
      throw new IOException("HTTP status " + status);
    }
    return connection;
  }
}
