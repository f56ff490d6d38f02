package dev.clir.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.clir.core.Language;
import dev.clir.core.TextSource;
import dev.clir.core.fixtures.WordEncoder;
import dev.clir.dict.Dictionaries;
import dev.clir.retrieval.CaptionIndex;
import dev.clir.retrieval.CaptionIndexWriter;
import dev.clir.retrieval.IndexEmbedder;
import dev.clir.retrieval.Searcher;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.collection.CaptionSource;
import dev.clir.retrieval.pipeline.Candidate;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.imageio.ImageIO;

/** A small archive in a test's folder, and a server for it on loopback. */
final class Site implements AutoCloseable {
  static final String MARKUP = "<script>window.ran = true</script><img src=x onerror=\"ran = 1\">";

  @SuppressWarnings("ArrayRecordComponent") // Answers are never compared.
  record Answer(int status, String head, byte[] body) {
    JsonNode json() throws IOException {
      return new ObjectMapper().readTree(body);
    }

    String text() {
      return new String(body, UTF_8);
    }
  }

  final List<String> warnings = new CopyOnWriteArrayList<>();
  final Path folder;
  final Path pictures;
  final CaptionIndex index;
  final Searcher searcher;
  final SearchServer server;

  Site(Path folder) throws IOException {
    this.folder = folder;
    pictures = Files.createDirectories(folder.resolve("pictures"));
    ImageIO.write(
        new BufferedImage(1200, 900, BufferedImage.TYPE_INT_RGB),
        "png",
        pictures.resolve("boat.png").toFile());
    List<Caption> records = new ArrayList<>();
    records.add(record("boat", "A boat on a lake", "Ada Reid", "1895").image("boat.png").build());
    records.add(record("ship", "A ship under a bridge", "Ada Reid", "1912").build());
    records.add(record("sofa", "A boat with a sofa", "Bo Lind", "1930").image("lost.png").build());
    records.add(record("couch", "A couch", "Bo Lind", "1931").extra("Shelf", "7b").build());
    records.add(
        record("ferry", "A ferry", "Bo Lind", "1932")
            .location("Oban")
            .link("https://archive.test/ferry")
            .build());
    records.add(
        record("markup", "A dog " + MARKUP, MARKUP, "")
            .image("javascript:ran=1")
            .link("javascript:ran=1")
            .build());
    for (int i = 0; i < 25; i++) {
      records.add(record("castle/" + i, "Castle " + i, "Cy Marr", "1900").build());
    }
    commit(records.toArray(Caption[]::new));
    index = CaptionIndex.open(folder.resolve("index"));
    searcher =
        Searcher.builder(index)
            .dictionary(
                Language.CHINESE,
                Dictionaries.read(
                    TextSource.of("zh", "船\tboat\t3\n船\tship\t1\n狗\tdog\n"), Language.CHINESE))
            .dictionary(
                Language.SPANISH,
                Dictionaries.read(
                    TextSource.of("es", "castillo\tcastle\nperro\tdog\n"), Language.SPANISH))
            .rescorer((hits, query, context) -> hits.stream().map(Site::favourFerry).toList())
            .build();
    server =
        SearchServer.builder(searcher)
            .pictures(pictures)
            .title("Reid & <Lind>")
            .allowHost("Archive.test")
            .warnings(warnings::add)
            .start();
  }

  /** Starts a second server, whose model takes an overspan for a bridge. */
  SearchServer byMeaning() throws IOException {
    WordEncoder model = new WordEncoder("words");
    IndexEmbedder.of(model).embed(index);
    return SearchServer.builder(Searcher.builder(index).encoder(model).build()).start();
  }

  private static Candidate favourFerry(Candidate hit) {
    return hit.caption().id().equals("ferry") ? hit.adjust(2, "sails today " + MARKUP) : hit;
  }

  private static Caption.Builder record(String id, String title, String author, String date) {
    return Caption.builder(id).title(title).author(author).date(date);
  }

  void commit(Caption... records) throws IOException {
    try (CaptionIndexWriter writer = CaptionIndexWriter.open(folder.resolve("index"))) {
      writer.addAll(CaptionSource.of(List.of(records)));
      writer.commit();
    }
  }

  /** Sends a target as it is written, which a well-behaved client would not always allow. */
  Answer get(String target, String... headers) throws IOException {
    return send(server, "GET", target, "localhost", headers);
  }

  static Answer send(SearchServer server, String method, String target, String host, String... more)
      throws IOException {
    StringBuilder head = new StringBuilder(method + " ");
    for (byte b : target.getBytes(UTF_8)) {
      head.append(b > ' ' ? String.valueOf((char) b) : "%%%02X".formatted(b));
    }
    head.append(" HTTP/1.1\r\nConnection: close\r\nHost: " + host + "\r\n");
    List.of(more).forEach(header -> head.append(header).append("\r\n"));
    try (Socket socket = new Socket(server.uri().getHost(), server.uri().getPort())) {
      socket.setSoTimeout(60_000);
      socket.getOutputStream().write((head + "\r\n").getBytes(UTF_8));
      StringBuilder answer = new StringBuilder();
      while (answer.indexOf("\r\n\r\n", answer.length() - 4) < 0) {
        answer.append((char) socket.getInputStream().readNBytes(1)[0]);
      }
      return new Answer(
          Integer.parseInt(answer, 9, 12, 10),
          answer.toString(),
          socket.getInputStream().readAllBytes());
    }
  }

  List<String> ids(String query) throws IOException {
    return get("/api/search?" + query).json().get("hits").findValuesAsText("id");
  }

  @Override
  public void close() throws IOException {
    server.close();
    index.close();
  }
}
