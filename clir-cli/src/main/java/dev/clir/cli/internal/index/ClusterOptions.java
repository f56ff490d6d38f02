package dev.clir.cli.internal.index;

import dev.clir.cli.internal.CommandPart;
import dev.clir.core.InputException;
import dev.clir.opensearch.OpenSearchCluster;
import dev.clir.opensearch.OpenSearchIndex;
import dev.clir.retrieval.Association;
import dev.clir.retrieval.Ranker;
import dev.clir.retrieval.SearchIndex;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that put an index on an OpenSearch cluster. Secrets come from the environment. */
final class ClusterOptions extends CommandPart {
  static final String USER = "CLIR_OPENSEARCH_USER";
  static final String PASSWORD = "CLIR_OPENSEARCH_PASSWORD";
  static final String TOKEN = "CLIR_OPENSEARCH_TOKEN";

  private static final List<Association> MATRICES =
      List.of(Association.COOC, Association.COOCP, Association.COOCT, Association.DC);

  @Option(
      names = "--opensearch",
      paramLabel = "URL",
      description =
          "Use this cluster, on which --index is a name. May be repeated for more nodes. To sign"
              + (" in, set " + USER + " and " + PASSWORD + ", or " + TOKEN + "."))
  private List<String> urls = new ArrayList<>();

  @Option(
      names = "--opensearch-ca",
      paramLabel = "FILE",
      description = "Trust the certificates in this PEM file, instead of Java's.")
  private @Nullable Path authority;

  /** Returns whether a cluster is named. If none is, rejects the options that need one. */
  boolean given() {
    for (String option : List.of("--opensearch-ca", "--shards", "--replicas")) {
      if (urls.isEmpty() && parsed().hasMatchedOption(option)) {
        throw usage(option + " needs --opensearch URL");
      }
    }
    return !urls.isEmpty();
  }

  /** Opens an index for searching, after rejecting the options that a cluster does not support. */
  SearchIndex open(@Nullable Path name, AnalysisOptions analysis) throws IOException {
    if (name == null || parsed().hasMatchedOption("--collection")) {
      throw usage("--opensearch takes --index NAME, not --collection; 'clir index' fills it");
    }
    if (parsed().matchedOptionValue("--rank", Ranker.BM25) == Ranker.VT_INFO) {
      throw usage("a cluster cannot serve --rank vt-info; use another ranker");
    }
    if (MATRICES.contains(parsed().matchedOptionValue("--association", Association.DIAG))) {
      throw usage("a cluster cannot serve --association cooc, coocp, cooct or dc; leave it out");
    }
    OpenSearchIndex index = OpenSearchIndex.open(cluster(), name.toString());
    if (analysis.given() && !analysis.options().equals(index.options())) {
      index.close();
      throw InputException.in(
          name.toString(),
          "the index was created with other options",
          "give --titles-only and --no-stemming to 'clir index', for a new name");
    }
    return index;
  }

  OpenSearchCluster cluster() throws IOException {
    OpenSearchCluster.Builder cluster;
    try {
      cluster = OpenSearchCluster.builder(urls.get(0));
      urls.subList(1, urls.size()).forEach(cluster::node);
    } catch (IllegalArgumentException e) {
      throw usage("--opensearch: " + e.getMessage());
    }
    if (signIn(cluster, System.getenv())
        && urls.stream().anyMatch(url -> url.strip().startsWith("http:"))) {
      terminal.warn("the credentials travel unencrypted; use an https URL");
    }
    return (authority == null ? cluster : cluster.trust(authority)).build();
  }

  /** Applies the credentials in the environment, and returns whether there were any. */
  static boolean signIn(OpenSearchCluster.Builder cluster, Map<String, String> environment) {
    String user = environment.getOrDefault(USER, "");
    String password = environment.getOrDefault(PASSWORD, "");
    String token = environment.getOrDefault(TOKEN, "").strip();
    String remedy = "set " + USER + " and " + PASSWORD + ", or else " + TOKEN;
    if (user.isEmpty() != password.isEmpty() || !(user.isEmpty() || token.isEmpty())) {
      throw InputException.of("the cluster's credentials are incomplete or ambiguous", remedy);
    }
    try {
      if (!user.isEmpty()) {
        cluster.password(user, password);
      } else if (!token.isEmpty()) {
        cluster.token(token);
      }
    } catch (IllegalArgumentException e) {
      throw InputException.of(String.valueOf(e.getMessage()), remedy).causedBy(e);
    }
    return !user.isEmpty() || !token.isEmpty();
  }
}
