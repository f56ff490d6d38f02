package dev.clir.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.clir.core.Language;
import dev.clir.core.support.Folders;
import dev.clir.dict.Dictionary;
import dev.clir.dict.Translation;
import dev.clir.retrieval.Searcher;
import dev.clir.retrieval.collection.Caption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class LifecycleTest {
  private final ExecutorService clients = Executors.newCachedThreadPool();
  private final CountDownLatch entered = new CountDownLatch(1);
  private final CountDownLatch released = new CountDownLatch(1);
  private Site site;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    site = new Site(folder);
  }

  @AfterEach
  void stop() throws IOException {
    released.countDown();
    clients.shutdown();
    site.close();
  }

  @Test
  void noticesANewCommitAndOutlivesAnUnreadableOne() throws Exception {
    site.commit(Caption.builder("new").title("A zeppelin").build());
    while (site.ids("q=zeppelin&lang=en").isEmpty()) {
      Thread.sleep(50);
    }
    Files.writeString(site.folder.resolve("index/segments_zz"), "not a commit");
    while (!site.get("/api/health").text().contains("stale")) {
      Thread.sleep(50);
    }
    assertThat(site.ids("q=zeppelin&lang=en")).containsExactly("new");
    assertThat(site.warnings).singleElement().asString().contains("last good commit");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a mapped file cannot be deleted")
  void reportsAVanishedIndexAndServesTheOneThatReplacesIt() throws Exception {
    Folders.delete(site.folder.resolve("index"));
    while (!site.get("/api/health").text().contains("stale")) {
      Thread.sleep(50);
    }
    assertThat(site.ids("q=ferry&lang=en")).containsExactly("ferry");

    site.commit(Caption.builder("new").title("A zeppelin").build());
    while (site.get("/api/health").text().contains("stale")) {
      Thread.sleep(50);
    }
    assertThat(site.ids("q=zeppelin+ferry&lang=en")).containsExactly("new");
  }

  @Test
  void turnsAwayWhatItCannotQueueAndStaysHealthy() throws Exception {
    try (SearchServer server = stalling()) {
      CompletionService<Site.Answer> answers = new ExecutorCompletionService<>(clients);
      for (int i = 0; i < 2 + ConcurrencyLimiter.MAX_WAITING; i++) {
        answers.submit(() -> search(server));
      }
      Site.Answer first = answers.take().get();
      assertThat(first.status()).isEqualTo(503);
      assertThat(first.head()).contains("Retry-After: 1");
      assertThat(first.text()).contains("too many searches");
      assertThat(Site.send(server, "GET", "/api/health", "localhost").status()).isEqualTo(200);
      assertThat(Site.send(server, "GET", "/api/search", "localhost").status()).isEqualTo(400);
      released.countDown();
      for (int i = 1; i < 2 + ConcurrencyLimiter.MAX_WAITING; i++) {
        answers.take().get();
      }
      assertThat(search(server).status()).isEqualTo(200);
    }
  }

  @Test
  void finishesASearchThatIsUnderWayBeforeItStops() throws Exception {
    search(site.server); // Loads the classes, which on a busy machine could outlast the grace.
    SearchServer stopping = stalling();
    Future<Site.Answer> underWay = clients.submit(() -> search(stopping));
    entered.await();
    Future<?> closing = clients.submit(stopping::close);
    while (accepts(stopping)) {
      Thread.sleep(20);
    }
    released.countDown();
    assertThat(underWay.get().text()).contains("A boat on a lake");
    closing.get();
    stopping.awaitClose();
    assertThatThrownBy(() -> search(stopping)).isInstanceOf(IOException.class);
  }

  private static boolean accepts(SearchServer server) {
    try {
      return Site.send(server, "GET", "/api/health", "localhost").status() == 200;
    } catch (IOException | IndexOutOfBoundsException e) {
      return false;
    }
  }

  private static Site.Answer search(SearchServer server) throws IOException {
    return Site.send(server, "GET", "/api/search?q=bote&lang=es", "localhost");
  }

  /** Starts a server of one thread, whose dictionary answers only once it is released. */
  private SearchServer stalling() throws IOException {
    Dictionary slow =
        new Dictionary() {
          @Override
          public List<Translation> lookup(String word) {
            entered.countDown();
            Uninterruptibles.awaitUninterruptibly(released);
            return List.of(new Translation("boat", 1, List.of()));
          }

          @Override
          public boolean contains(String word) {
            return word.equals("bote");
          }

          @Override
          public void prefixes(String folded, int start, IntConsumer ends) {}

          @Override
          public double frequency(String word) {
            return 1;
          }
        };
    Searcher searcher = Searcher.builder(site.index).dictionary(Language.SPANISH, slow).build();
    return SearchServer.builder(searcher).threads(1).start();
  }
}
