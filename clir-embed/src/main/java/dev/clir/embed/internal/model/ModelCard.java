package dev.clir.embed.internal.model;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a model's licence from the YAML front matter of its {@code README.md}. */
public final class ModelCard {
  private static final Pattern FRONT_MATTER = Pattern.compile("(?s)\\x{FEFF}?\\s*---(.*?)\\R---");

  /** The value is a string or a list, whose first item is taken. */
  private static final Pattern LICENCE =
      Pattern.compile("(?m)^license:(?:\\s*-)?[ \\[\"']*(\\w[\\w.+-]*)");

  private ModelCard() {}

  /** Returns the hub's identifier of the licence, such as {@code apache-2.0}, or "unknown". */
  public static String licence(ModelFiles files) throws IOException {
    Optional<Path> card = files.find("README.md");
    byte[] text = card.isEmpty() ? new byte[0] : Files.readAllBytes(card.get());
    Matcher metadata = FRONT_MATTER.matcher(new String(text, StandardCharsets.UTF_8));
    Matcher licence = LICENCE.matcher(metadata.lookingAt() ? metadata.group(1) : "");
    return licence.find() ? licence.group(1) : "unknown";
  }
}
