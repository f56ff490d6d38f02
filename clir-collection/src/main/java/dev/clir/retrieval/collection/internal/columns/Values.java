package dev.clir.retrieval.collection.internal.columns;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells from a trimmed value what kind of thing it is: a picture, a web page, a date or words. */
public final class Values {
  private static final Set<String> PICTURE_TYPES =
      Set.of(
          ("jpg jpeg jpe jfif jp2 jxl png tif tiff webp gif bmp svg heic heif avif psd dng cr2 cr3"
                  + " nef arw orf rw2 raf")
              .split(" "));

  private static final Set<String> OTHER_FILE_TYPES =
      Set.of("pdf htm html xml xmp json txt doc docx zip mp3 mp4 m4a mov wav ogg avi".split(" "));

  private static final Set<String> PLACEHOLDERS =
      Set.of("null", "true", "false", "yes", "no", "y", "n", "n/a", "none", "nan");

  /** The signs of a picture in an address that has no file extension. */
  private static final Pattern PICTURE_SERVICE =
      Pattern.compile(
          "(?i)://(?:images?|imgs?|thumbs?|cdn|static|i)\\d*[.-]|://picsum\\.|/(?:img|thumbs?)/"
              + "|thumbnail|[?&](?:format|fm|type)=(?:jpe?g|png|webp|image)|=[^&]*\\.jpe?g(?:&|$)");

  private static final Pattern API = Pattern.compile("(?i)://api\\.|/api/|\\.json$|/manifest$");

  private static final Pattern DATE =
      Pattern.compile(
          "(?i)(?<![\\d.])(?:[12]\\d{3}(?:[01]\\d[0-3]\\d)?(?!\\d)|[12]\\d[\\d\\-xu?][-xu?])"
              + "|^-?[1-9]\\d{0,3}$|\\d\\d?[./-]\\d\\d?[./-]\\d\\d|centur|millenni|\\d(?:st|nd|rd|th) c"
              + "|\\d ?(?:b\\.?c|a\\.?d|c\\.?e)|\\ba\\.?d\\.? ?\\d|\\b\\d{3} ?[-–/] ?\\d{2,3}\\b"
              + "|\\b(?:ca?\\.?|circa) ?\\d{3}");

  private static final Pattern APPROXIMATE_DATE =
      Pattern.compile(
          "(?i)(?:ca?\\.?|circa|about) ?[12]\\d{3}(?: ?[-–] ?\\d{2,4})?|[12]\\d\\d0s"
              + "|(?:(?:early|mid|late)[ -])?\\d\\d?(?:st|nd|rd|th) century");

  private static final int MAX_DATE_LENGTH = 200;
  private static final int MAX_ADDRESS_LENGTH = 4_000;
  private static final int PROSE_SPACES = 5;

  private Values() {}

  public static boolean isWebAddress(String value) {
    return (value.regionMatches(true, 0, "http://", 0, 7)
            || value.regionMatches(true, 0, "https://", 0, 8))
        && value.indexOf('\n') < 0
        && (value.indexOf(' ') < 0 || hasPictureExtension(value));
  }

  /** Returns whether a value is the path or the address of a picture. */
  public static boolean isPicture(String value) {
    return value.length() <= MAX_ADDRESS_LENGTH
        && (hasPictureExtension(value)
            || (isWebAddress(value)
                && !OTHER_FILE_TYPES.contains(extension(value))
                && PICTURE_SERVICE.matcher(value).find()));
  }

  public static boolean hasPictureExtension(String value) {
    return PICTURE_TYPES.contains(extension(value));
  }

  /** Returns whether a value is a path or an address that is not plainly something else. */
  public static boolean mayBePicture(String value) {
    return isPicture(value)
        || ((isWebAddress(value) || value.startsWith("/"))
            && !OTHER_FILE_TYPES.contains(extension(value)));
  }

  /** Returns whether a value is the address of a page for people to read. */
  public static boolean isPage(String value) {
    return isWebAddress(value) && !isPicture(value) && !API.matcher(value).find();
  }

  /** Returns whether a value has a year, a century or an era in it. */
  static boolean isDate(String value) {
    return value.length() <= MAX_DATE_LENGTH && !isWebAddress(value) && DATE.matcher(value).find();
  }

  /** Returns whether a value is a date such as only a cataloguer writes: "c. 1900", "1890s". */
  static boolean isApproximateDate(String value) {
    return value.length() <= MAX_DATE_LENGTH && APPROXIMATE_DATE.matcher(value).matches();
  }

  /** Returns whether a value has words, and is not a number, a code, a flag or an address. */
  public static boolean isWords(String value) {
    boolean spaced = false;
    boolean coded = false;
    int run = 0;
    boolean letters = false;
    boolean word = false;
    for (int i = 0; i < value.length() && !(word && spaced); i++) {
      char c = value.charAt(i);
      run = Character.isLetter(c) ? run + 1 : 0;
      word |= run >= 3 || (run > 0 && Character.isIdeographic(c));
      letters |= run == 2;
      spaced |= c == ' ';
      coded |= Character.isDigit(c) || c == '_' || (c == '/' && i == 0);
    }
    return (word || (letters && spaced && !coded)) // "Li Bo", but not "30 x 40 cm"
        && (spaced || (!coded && !isPlaceholder(value) && !isFile(value)))
        && !isWebAddress(value);
  }

  static boolean isProse(String value) {
    return value.chars().filter(c -> c == ' ').limit(PROSE_SPACES).count() == PROSE_SPACES
        && isWords(value);
  }

  private static boolean isPlaceholder(String value) {
    return value.length() <= 5 && PLACEHOLDERS.contains(value.toLowerCase(Locale.ROOT));
  }

  static boolean isFile(String value) {
    return hasPictureExtension(value) || OTHER_FILE_TYPES.contains(extension(value));
  }

  /** Returns the extension before any query or fragment, in lower case, or the empty string. */
  private static String extension(String value) {
    int end = value.indexOf('?');
    end = end < 0 ? value.lastIndexOf('#') : end;
    return end < 0 || !extension(value, value.length()).isEmpty()
        ? extension(value, value.length())
        : extension(value, end);
  }

  private static String extension(String value, int end) {
    for (int dot = end - 1; dot > 0 && end - dot <= 5; dot--) {
      if (value.charAt(dot) == '.') {
        return value.substring(dot + 1, end).toLowerCase(Locale.ROOT);
      } else if (!Character.isLetterOrDigit(value.charAt(dot))) {
        break;
      }
    }
    return "";
  }
}
