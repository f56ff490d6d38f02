package dev.clir.core;

import dev.clir.core.internal.StoredHeader;
import dev.clir.core.support.Folders;
import java.io.IOException;
import java.io.Reader;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;

/**
 * The folder of installed dictionaries and models. Each resource is a manifest, {@code
 * NAME/manifest.properties}, that points to a folder of files beside it. An installation fills a
 * new folder and then replaces the manifest, so one that fails or is killed leaves the previous
 * state intact. Thread-safe.
 */
public final class ResourceStore {
  private static final int FORMAT = 1;
  private static final String MANIFEST = "manifest.properties";

  /**
   * An installed resource.
   *
   * @param source where it came from
   * @param folder where its files are
   */
  public record Resource(String name, String source, String version, String licence, Path folder) {}

  private final Path root;

  private ResourceStore(Path root) {
    this.root = root;
  }

  /** Returns the store at {@code $CLIR_HOME}, or else at {@code .clir} in the user's home. */
  public static ResourceStore standard() {
    String home = System.getenv("CLIR_HOME");
    return at(
        home == null || home.isBlank()
            ? Path.of(System.getProperty("user.home"), ".clir")
            : Path.of(home));
  }

  /** Returns the store in a folder, which is created when something is first installed. */
  public static ResourceStore at(Path root) {
    return new ResourceStore(root);
  }

  /** Returns the store's folder. */
  public Path root() {
    return root;
  }

  /**
   * Returns a resource, if it is installed.
   *
   * @throws InputException if its manifest is damaged or from a newer release
   */
  public Optional<Resource> find(String name) throws IOException {
    Path manifest = folderOf(name).resolve(MANIFEST);
    if (!Files.exists(manifest)) {
      return Optional.empty();
    }
    Properties fields = new Properties();
    try (Reader in = Files.newBufferedReader(manifest)) {
      fields.load(in);
      int format = Integer.parseInt(field(fields, "format", manifest));
      if (format > FORMAT) {
        throw InputException.in(
            manifest.toString(), StoredHeader.tooNew("resource", format, FORMAT), "upgrade clir");
      }
    } catch (IllegalArgumentException | CharacterCodingException e) {
      throw damaged(manifest).causedBy(e);
    }
    return Optional.of(
        new Resource(
            name,
            field(fields, "source", manifest),
            field(fields, "version", manifest),
            field(fields, "licence", manifest),
            manifest.resolveSibling(field(fields, "folder", manifest))));
  }

  /** Returns the installed resources, sorted by name. */
  public List<Resource> list() throws IOException {
    List<Resource> resources = new ArrayList<>();
    for (Path folder : Folders.list(root)) {
      String name = String.valueOf(folder.getFileName());
      if (isName(name)) {
        find(name).ifPresent(resources::add);
      }
    }
    return List.copyOf(resources);
  }

  /**
   * Installs a resource, replacing any of the same name.
   *
   * @param name lower-case letters, digits and hyphens
   * @param files fills the empty folder that it is given
   * @throws InputException if the resource is being installed by someone else
   */
  public Resource install(
      String name, String source, String version, String licence, AtomicFiles.Content<Path> files)
      throws IOException {
    Path home = Files.createDirectories(folderOf(name));
    try (FileChannel channel =
            FileChannel.open(
                home.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        FileLock lock = channel.tryLock()) {
      if (lock == null) {
        throw busy(home);
      }
      Path folder = Files.createDirectory(home.resolve("files-" + System.nanoTime()));
      Properties fields = new Properties();
      fields.setProperty("format", Integer.toString(FORMAT));
      fields.setProperty("source", source);
      fields.setProperty("version", version);
      fields.setProperty("licence", licence);
      fields.setProperty("folder", String.valueOf(folder.getFileName()));
      try {
        files.writeTo(folder);
        AtomicFiles.writeText(home.resolve(MANIFEST), out -> fields.store(out, null));
      } catch (IOException | RuntimeException e) {
        Folders.delete(folder);
        throw e;
      }
      for (Path old : Folders.list(home)) {
        if (String.valueOf(old.getFileName()).startsWith("files-") && !old.equals(folder)) {
          Folders.delete(old);
        }
      }
      return new Resource(name, source, version, licence, folder);
    } catch (OverlappingFileLockException e) {
      throw busy(home).causedBy(e);
    }
  }

  private Path folderOf(String name) {
    if (!isName(name)) {
      throw new IllegalArgumentException("not a resource name: " + name);
    }
    return root.resolve(name);
  }

  private static boolean isName(String name) {
    return name.matches("[a-z0-9][a-z0-9-]*");
  }

  private static String field(Properties fields, String key, Path manifest) {
    String value = fields.getProperty(key);
    if (value == null) {
      throw damaged(manifest);
    }
    return value;
  }

  private static InputException damaged(Path manifest) {
    return InputException.in(
        manifest.toString(), "the manifest is damaged", "run 'clir resources install' again");
  }

  private static InputException busy(Path home) {
    return InputException.in(
        home.toString(), "another installation is under way", "wait for it to finish");
  }
}
