package dev.clir.retrieval.collection.internal.records;

import java.util.regex.Pattern;

/** The column names that clir uses itself, and the escaping of a user's columns that clash. */
public final class ReservedColumns {
  /** The column that holds the path of the folder that a picture was read from. */
  public static final String FOLDER = "clir:folder";

  /** The column that holds the address of a record's own web page. */
  public static final String LINK = "link";

  /** The members that a search hit adds to a record's JSON. */
  private static final Pattern HIT_MEMBERS = Pattern.compile("(score|rank|matches)_*");

  private ReservedColumns() {}

  /** Appends an underscore to a name that would clash with a hit's member. */
  public static String escape(String name) {
    return HIT_MEMBERS.matcher(name).matches() ? name + "_" : name;
  }

  /** Reverses {@link #escape}. */
  public static String unescape(String written) {
    return written.endsWith("_") && HIT_MEMBERS.matcher(written).matches()
        ? written.substring(0, written.length() - 1)
        : written;
  }
}
