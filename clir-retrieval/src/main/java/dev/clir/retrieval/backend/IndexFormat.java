package dev.clir.retrieval.backend;

import dev.clir.core.InputException;
import dev.clir.core.format.StoredFormat;
import java.util.Map;

/** The format version and analysis options that every index records, on either back end. */
public final class IndexFormat {
  /**
   * The version that this release writes. It covers the fields and the English analysis. Format 2
   * added the {@link Heading}s and the title's words.
   */
  public static final int VERSION = 2;

  private static final String FORMAT = "clir.format";
  private static final String TITLES_ONLY = "clir.titlesOnly";
  private static final String STEMMING = "clir.stemming";

  private IndexFormat() {}

  /** Returns what to store with each commit. */
  public static Map<String, String> commitData(CaptionAnalyzer analyzer, int version) {
    return Map.of(
        FORMAT, Integer.toString(version),
        TITLES_ONLY, Boolean.toString(analyzer.titlesOnly()),
        STEMMING, Boolean.toString(analyzer.stemming()));
  }

  /** Returns the format of an index whose {@link #analyzer} has been read. */
  public static int version(Map<String, String> data) {
    return Integer.parseInt(data.getOrDefault(FORMAT, ""));
  }

  /**
   * Returns the analyser that {@link #commitData} recorded.
   *
   * @throws InputException if the index is not clir's, or is from a newer release
   */
  public static CaptionAnalyzer analyzer(String name, Map<String, String> data) {
    String format = data.getOrDefault(FORMAT, "");
    if (!format.matches("\\d{1,9}")) {
      throw InputException.in(name, "not a clir index", "make one with 'clir index'");
    }
    if (Integer.parseInt(format) > VERSION) {
      throw StoredFormat.newer(name, "index", Integer.parseInt(format), VERSION);
    }
    return new CaptionAnalyzer(
        Boolean.parseBoolean(data.get(TITLES_ONLY)), Boolean.parseBoolean(data.get(STEMMING)));
  }
}
