package dev.clir.embed.internal.hub;

import dev.clir.core.InputException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A model's name on the hub, and one of its branches, tags or commits. Both are safe in a URL and
 * as a relative path.
 */
public record ModelId(String name, String revision) {
  private static final String PART = "\\w[\\w.-]{0,95}";
  private static final Pattern FORM =
      Pattern.compile("(P(?:/P)?)(?:@(P(?:/P){0,9}))?".replace("P", PART));
  private static final Pattern SNAPSHOT =
      Pattern.compile("models--([\\w.-]+).snapshots.[0-9a-f]{40}$");

  /**
   * Parses {@code OWNER/NAME[@REVISION]}. The revision is {@code main} if it is left out.
   *
   * @throws InputException if the text has another form
   */
  public static ModelId parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw InputException.of(
          "'" + text + "' is not a model's name on the hub", "write OWNER/NAME[@REVISION]");
    }
    return new ModelId(parts.group(1), Objects.toString(parts.group(2), "main"));
  }

  /** Returns the name of the model in a folder: the hub's, if that is in its cache. */
  public static String nameOf(Path folder) {
    Matcher cached = SNAPSHOT.matcher(folder.toString());
    return cached.find()
        ? cached.group(1).replace("--", "/")
        : String.valueOf(folder.getFileName());
  }

  /** Returns whether the revision is a commit's full hash, whose files cannot change. */
  boolean isPinned() {
    return revision.matches("[0-9a-f]{40}");
  }

  /** Returns the same model at another revision. */
  ModelId at(String commit) {
    return new ModelId(name, commit);
  }

  @Override
  public String toString() {
    return name + "@" + revision;
  }
}
