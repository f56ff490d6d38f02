package dev.clir.opensearch;

import com.fasterxml.jackson.databind.JsonNode;
import dev.clir.core.support.Folders;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.collection.CaptionSource;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Two real nodes on loopback. The first manages the cluster, so the second can be killed. The
 * second also has a lower clause limit.
 */
final class LocalCluster implements AutoCloseable {
  private static final int NODES = 2;
  private static final String NOBODY = "65534";
  private static final String AGENT = "agent/opensearch-agent.jar";
  private static final String DESCRIPTOR = "plugin-descriptor.properties";
  private static final String JAVA_HOME =
      System.getProperty("cluster.java", System.getProperty("java.home"));

  private final Path home = Files.createTempDirectory("clir-cluster");
  private final List<Integer> ports = freePorts(2 * NODES);
  private final Process[] nodes = new Process[NODES];
  private final Thread reaper = new Thread(this::killAll);
  private final Connection admin = new Connection(OpenSearchCluster.builder(url(0)).build());

  /** Starts nodes that have no plugin. */
  static LocalCluster plain() throws IOException {
    return new LocalCluster(false);
  }

  /** Starts nodes with the k-NN plugin, which is of the version that the client is. */
  static LocalCluster withKnn() throws IOException {
    return new LocalCluster(true);
  }

  private LocalCluster(boolean knn) throws IOException {
    Runtime.getRuntime().addShutdownHook(reaper);
    unpack(Path.of("target", "opensearch.zip"), home);
    if (knn) {
      installKnn();
    }
    configure();
    for (int node = 0; node < NODES; node++) {
      start(node);
    }
    awaitGreen();
  }

  String url(int node) {
    return "http://127.0.0.1:" + ports.get(node);
  }

  OpenSearchCluster address() {
    return OpenSearchCluster.builder(url(0)).node(url(1)).build();
  }

  JsonNode send(String method, String path, String body) throws IOException {
    return admin.send(
        Connection.request(method, path, body.isEmpty() ? null : JsonNodes.MAPPER.readTree(body)));
  }

  /** Opens a writer of an index of three shards. */
  OpenSearchIndexWriter writer(String name, int replicas) throws IOException {
    OpenSearchIndexWriter writer =
        OpenSearchIndexWriter.builder(address(), name).shards(3).replicas(replicas).open();
    awaitGreen();
    return writer;
  }

  OpenSearchIndex index(String name, int replicas, CaptionSource records) throws IOException {
    try (OpenSearchIndexWriter writer = writer(name, replicas)) {
      writer.addAll(records);
      writer.commit();
    }
    return OpenSearchIndex.open(address(), name);
  }

  /** Creates an index as the release that wrote format 1 did, and returns its records. */
  List<Caption> restoreFormat1(String name) throws IOException {
    Path fixture = Path.of("src/test/fixtures/cluster-1");
    send("PUT", "/" + name, Files.readString(fixture.resolve("index.json")));
    List<Caption> records = new ArrayList<>();
    for (String line : Files.readAllLines(fixture.resolve("documents.jsonl"))) {
      JsonNode hit = JsonNodes.MAPPER.readTree(line);
      String path = "/" + name + "/_doc/" + hit.path("_id").asText() + "?refresh=true";
      send("PUT", path, hit.path("_source").toString());
      records.add(Schema.caption(hit));
    }
    return records;
  }

  private static List<Integer> freePorts(int count) throws IOException {
    List<ServerSocket> sockets = new ArrayList<>();
    while (sockets.size() < count) {
      sockets.add(new ServerSocket(0, 1, InetAddress.getLoopbackAddress()));
    }
    for (ServerSocket socket : sockets) {
      socket.close();
    }
    return sockets.stream().map(ServerSocket::getLocalPort).toList();
  }

  /** Leaves out the folder that holds all of an archive's files, if there is one. */
  private static void unpack(Path archive, Path folder) throws IOException {
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        Path file = folder.resolve(entry.getName().substring(entry.getName().indexOf('/') + 1));
        Files.createDirectories(entry.isDirectory() ? file : file.getParent());
        if (!entry.isDirectory()) {
          Files.copy(zip.getInputStream(entry), file);
        }
      }
    }
  }

  /** Assembles the module that the plugin extends too, since it is published only as jars. */
  private void installKnn() throws IOException {
    Path knn = home.resolve("plugins/opensearch-knn");
    unpack(Path.of("target", "opensearch-knn.zip"), knn);
    Path painless = Files.createDirectories(home.resolve("modules/lang-painless"));
    for (Path jar : Folders.list(Path.of("target", "lang-painless"))) {
      Files.copy(jar, painless.resolve(jar.getFileName()));
    }
    List<String> descriptor = new ArrayList<>(Files.readAllLines(knn.resolve(DESCRIPTOR)));
    descriptor.removeIf(line -> !line.matches("(\\w+\\.)?version=.*"));
    descriptor.add("name=lang-painless");
    descriptor.add("description=Painless");
    descriptor.add("classname=org.opensearch.painless.PainlessPlugin");
    Files.write(painless.resolve(DESCRIPTOR), descriptor);
    Files.writeString(
        painless.resolve("plugin-security.policy"),
        """
        grant {
          permission java.lang.RuntimePermission "createClassLoader";
          permission java.lang.RuntimePermission "getClassLoader";
        };
        """);
  }

  private void configure() throws IOException {
    for (int node = 0; node < NODES; node++) {
      Path config = Files.createDirectories(home.resolve("node" + node).resolve("config"));
      Files.copy(home.resolve("config/log4j2.properties"), config.resolve("log4j2.properties"));
      Files.write(
          config.resolve("opensearch.yml"),
          List.of(
              "cluster.name: " + home.getFileName(),
              "node.name: node" + node,
              "node.roles: " + (node == 0 ? "[cluster_manager, data]" : "[data]"),
              "network.host: 127.0.0.1",
              "http.port: " + ports.get(node),
              "transport.port: " + ports.get(NODES + node),
              "discovery.seed_hosts: ['127.0.0.1:" + ports.get(NODES) + "']",
              "cluster.initial_cluster_manager_nodes: [node0]",
              "cluster.routing.allocation.disk.threshold_enabled: false",
              "indices.breaker.total.use_real_memory: false",
              "indices.query.bool.max_clause_count: " + (node == 0 ? 1024 : 800),
              "path.data: " + config.resolveSibling("data"),
              "path.logs: " + config.resolveSibling("logs")));
    }
    if (isRoot()) {
      var users = home.getFileSystem().getUserPrincipalLookupService();
      try (Stream<Path> files = Files.walk(home)) {
        for (Path file : files.toList()) {
          Files.setOwner(file, users.lookupPrincipalByName(NOBODY));
          Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
        }
      }
    }
  }

  private static boolean isRoot() {
    return System.getProperty("user.name").equals("root");
  }

  /** Runs Java itself, since the distribution's script starts three more JVMs on the way. */
  void start(int node) throws IOException {
    Path folder = home.resolve("node" + node);
    List<String> command = new ArrayList<>();
    if (isRoot()) { // OpenSearch does not run as root.
      command.addAll(List.of("setpriv", "--reuid", NOBODY, "--regid", NOBODY, "--clear-groups"));
    }
    command.addAll(
        List.of(
            Path.of(JAVA_HOME, "bin", "java").toString(),
            "-Xms512m",
            "-Xmx512m",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=" + Integer.getInteger("cluster.tier", 1),
            // Version 3 has an agent in place of the security manager.
            Files.exists(home.resolve(AGENT))
                ? "-javaagent:" + AGENT
                : "-Djava.security.manager=allow",
            "-Dlog4j2.disable.jmx=true",
            "-Djava.io.tmpdir=" + folder,
            "-Dopensearch.path.home=" + home,
            "-Dopensearch.path.conf=" + folder.resolve("config"),
            "-Dopensearch.distribution.type=zip",
            "-cp",
            home.resolve("lib") + "/*",
            "org.opensearch.bootstrap.OpenSearch"));
    nodes[node] =
        new ProcessBuilder(command)
            .directory(home.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("output").toFile())
            .start();
    nodes[node].getOutputStream().close();
  }

  /** Waits until both nodes have joined and every copy of every shard is in place. */
  void awaitGreen() throws IOException {
    String health =
        "/_cluster/health?wait_for_status=green&wait_for_no_relocating_shards=true&timeout=1s"
            + ("&wait_for_nodes=" + NODES);
    for (int attempt = 0; ; attempt++) {
      try {
        send("GET", health, "");
        return;
      } catch (ClusterException e) {
        for (int node = 0; node < NODES; node++) {
          if (!nodes[node].isAlive() || attempt > 1500) {
            throw new IOException(Files.readString(home.resolve("node" + node + "/output")), e);
          }
        }
      }
    }
  }

  /** Ends a node as a power cut would. */
  void kill(int node) {
    if (nodes[node] != null) {
      nodes[node].destroyForcibly().onExit().join();
    }
  }

  private void killAll() {
    for (int node = 0; node < NODES; node++) {
      kill(node);
    }
  }

  @Override
  public void close() throws IOException {
    killAll();
    Runtime.getRuntime().removeShutdownHook(reaper);
    admin.close();
    Folders.delete(home);
  }
}
