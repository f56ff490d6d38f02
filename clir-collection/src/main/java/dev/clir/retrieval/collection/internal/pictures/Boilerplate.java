package dev.clir.retrieval.collection.internal.pictures;

import dev.clir.retrieval.collection.internal.pictures.Tags.Tag;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Recognises what cameras and programs write where a caption belongs. Editors copy it from EXIF to
 * IPTC and XMP, so it is looked for in all three.
 */
final class Boilerplate {
  private static final String MAKER =
      "(?:agfa|benq|canon|casio|dji|fujifilm|gopro|hp|huawei|jvc|kodak|konica|leica|minolta|nikon"
          + "|olympus|panasonic|pentax|polaroid|praktica|ricoh|samsung|sanyo|sigma|sony|toshiba"
          + "|vivitar|vluu|digimax)";

  private static final String PROGRAM =
      "(?:adobe|photoshop|(?:the )?gimp|acd ?(?:see|systems)|irfanview|imagemagick|graphicsmagick"
          + "|paint\\.net|picasa|vsco|snapseed|jpegmini|jpeg-recompress|ezgif|openjpeg|kakadu"
          + "|accusoft|pegasus|ghostscript|matlab|canva|polarr|photoscape|xnview|a mac|https?:)";

  /** Wherever it stands. The case tells it from a caption such as "Digital camera". */
  private static final Pattern PLACEHOLDER =
      Pattern.compile(
          "[A-Z ]*DIGITAL (?:STILL )?CAMERA|[A-Z]+ [CD]SC|SAMSUNG(?: CAMERA PICTURES)?|default"
              + "|DCIM[\\\\/].*|Exif_JPEG_\\w+|GCM_TAG|DCF \\d\\.\\d");

  private static final Pattern CAPTION =
      anyOf(
          "my beautiful picture|binary comment|user ?comments?|exif image|digital image|digicam",
          "screenshot|camera|picture|image|description|ascii|unicode|none|null|\\(null\\)|unknown",
          // A camera's model: <Digimax X1, Samsung X1>
          "<[^<>]*\\b" + MAKER + "\\b[^<>]*>|" + MAKER + " digital (?:still )?camera.{0,20}",
          // Encoders and editors sign their work.
          "(?:file )?(?:created|written|generated|processed|optimi[sz]ed|compressed|edited|made"
              + "|converted|resized|cropped)(?: (?:with|by|using|on|in))?:? "
              + PROGRAM
              + ".*",
          "(?:creator: ?(?:gd-jpeg|xv|pnm)|lead technologies|intel\\(r\\) (?:jpeg|ipp)|applemark"
              + "|acd systems|handmade software|u-lead systems|lav[cf]\\d|kakadu-v|kdu-layer"
              + "|jpeg encoder|file source: http|mm?export\\d).*",
          // Data for programs: JSON, XML, settings, a hash, or punctuation alone.
          "\\{\\s*\".*}|<\\?xml.*|\\w+ ?=[^\\s=]*+[\\s;,]+\\w+ ?=.*",
          "(?:[a-z_]\\w*: *-?\\d[\\d.]*[;,\\s]+){3}.*|(?:filter|module|maker): ?\\w+[;,].*",
          "(?=.*\\d)[0-9a-f]{24,}|[^\\p{L}\\p{N}\\p{So}]*");

  /** Phones abbreviate the shooting mode in lower case, and run several together: "oznorHDR". */
  private static final Pattern SHOOTING_MODE =
      Pattern.compile(
          "(?:(?:oz)?(?:dav|nor|edf|mde|cof|bst|ptr|fbt|qrf|rpt|btr|rbt|nfd|edh|sdr|r?hdr|mmf|dig)"
              + "|smart(?:capture)?)(?:pl|ae|[A-Z]{2,4}|_\\w+)?");

  /** A camera's file name: DSC_0042, IMG_20190704_101500.jpg, P1010001. */
  private static final Pattern FILE_NAME =
      anyOf(
          "_?(?:dsc[fn]?|img[p]?|mg|pict|pxl|dji|gopr|sam|cimg|scan|image|p)[-_ ]?\\d{3}[-\\d_ ()]*"
              + "(?:edit|hdr|pano)?",
          "[^/\\\\]+\\.(?:jpe?g|png|tiff?|hei[cf]|psd|dng|cr[23]|nef|arw|orf|rw2|raf)");

  private Boilerplate() {}

  static boolean matches(Tag tag, String text) {
    return switch (tag) {
      case DESCRIPTION, COMMENT ->
          PLACEHOLDER.matcher(text).matches()
              || CAPTION.matcher(text).matches()
              || SHOOTING_MODE.matcher(text).matches();
      case EQUIPMENT, DATE, FILE_DATE -> false;
      default -> PLACEHOLDER.matcher(text).matches();
    };
  }

  /** Returns whether a text says nothing but the names of the picture's camera or software. */
  static boolean namesEquipment(String text, List<String> equipment) {
    String rest = text.toLowerCase(Locale.ROOT);
    for (String name : equipment) {
      rest = rest.replace(name.toLowerCase(Locale.ROOT), "");
    }
    return CAPTION.matcher(rest.strip()).matches();
  }

  /** Returns whether a title is just a file's name, which editors fill in when they import it. */
  static boolean isFileName(String title, String stem) {
    return FILE_NAME.matcher(title).matches()
        || (title.equalsIgnoreCase(stem) && title.matches("\\S*\\d\\S*"));
  }

  private static Pattern anyOf(String... patterns) {
    return Pattern.compile(String.join("|", patterns), Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
  }
}
