package dev.clir.retrieval.collection.internal.pictures;

import static com.adobe.internal.xmp.XMPConst.NS_DC;
import static com.adobe.internal.xmp.XMPConst.NS_EXIF;
import static com.adobe.internal.xmp.XMPConst.NS_IPTCCORE;
import static com.adobe.internal.xmp.XMPConst.NS_PHOTOSHOP;
import static com.adobe.internal.xmp.XMPConst.NS_XMP;

import com.adobe.internal.xmp.XMPConst;
import com.adobe.internal.xmp.XMPException;
import com.adobe.internal.xmp.XMPMeta;
import com.adobe.internal.xmp.XMPMetaFactory;
import com.adobe.internal.xmp.properties.XMPProperty;
import com.drew.imaging.ImageMetadataReader;
import com.drew.imaging.ImageProcessingException;
import com.drew.lang.KeyValuePair;
import com.drew.metadata.Directory;
import com.drew.metadata.Metadata;
import com.drew.metadata.StringValue;
import com.drew.metadata.exif.ExifDirectoryBase;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.exif.ExifSubIFDDirectory;
import com.drew.metadata.iptc.IptcDirectory;
import com.drew.metadata.png.PngDirectory;
import com.drew.metadata.xmp.XmpDirectory;
import com.google.common.io.CharStreams;
import dev.clir.core.InputException;
import dev.clir.core.TextSource;
import dev.clir.core.support.Cells;
import dev.clir.retrieval.collection.internal.records.ParsedRecord;
import dev.clir.retrieval.collection.internal.records.StandardField;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The caption fields in a picture's metadata. Each field comes from the first place that has it:
 * the sidecar, then embedded XMP, IPTC, EXIF and PNG text. Editors are most likely to keep the
 * earlier ones up to date.
 */
final class PictureMetadata {
  private static final int MAX_SIDECAR_BYTES = 10_000_000;

  /** What cameras and encoders write where the caption belongs. */
  private static final Pattern BOILERPLATE =
      Pattern.compile(
          "[A-Z ]*DIGITAL CAMERA|SONY DSC|SAMSUNG( CAMERA PICTURES)?|default|DCIM\\\\.*");

  private static final Pattern DAY = Pattern.compile("(\\d{4})[:-]?(\\d\\d)[:-]?(\\d\\d)([T ].*)?");

  private final Map<StandardField, List<String>> fields = new EnumMap<>(StandardField.class);

  /** The file's creation dates, which for a scan are not the date of the picture. */
  private final List<String> lastResortDates = new ArrayList<>();

  void addSidecar(Path file) throws IOException {
    if (Files.size(file) > MAX_SIDECAR_BYTES) {
      throw new IOException("it is larger than 10 MB");
    }
    try {
      addXmp(XMPMetaFactory.parseFromBuffer(Files.readAllBytes(file))); // refuses any DOCTYPE
    } catch (XMPException | RuntimeException | StackOverflowError e) {
      throw new IOException("it is not valid XMP", e);
    }
  }

  /** Throws if the file is not a picture, and reports partial damage to {@code faults}. */
  void addPicture(Path file, Consumer<String> faults) throws IOException {
    if (!Files.isReadable(file)) {
      throw new IOException("permission denied");
    }
    Metadata metadata;
    try {
      metadata = ImageMetadataReader.readMetadata(file.toFile());
      for (XmpDirectory xmp : metadata.getDirectoriesOfType(XmpDirectory.class)) {
        addXmp(xmp.getXMPMeta());
      }
    } catch (ImageProcessingException
        | XMPException
        | IOException
        | RuntimeException
        | StackOverflowError
        | OutOfMemoryError e) { // The library allocates whatever length a damaged file names.
      throw new IOException("it is damaged, or not a picture", e);
    }
    metadata.getDirectoriesOfType(IptcDirectory.class).forEach(this::addIptc);
    metadata.getDirectoriesOfType(ExifIFD0Directory.class).forEach(this::addExif);
    metadata.getDirectoriesOfType(ExifSubIFDDirectory.class).forEach(this::addExif);
    metadata.getDirectoriesOfType(PngDirectory.class).forEach(this::addPng);
    for (Directory directory : metadata.getDirectories()) {
      // Maker notes are so often malformed that errors in them are not reported.
      if (directory.hasErrors()
          && directory.getName().matches("XMP|IPTC|Photoshop|Exif IFD0|Error")) {
        faults.accept("some of its metadata cannot be read");
        break;
      }
    }
  }

  private void addXmp(XMPMeta xmp) throws XMPException {
    offer(StandardField.TITLE, values(xmp, NS_DC, "title"));
    offer(StandardField.TITLE, values(xmp, NS_PHOTOSHOP, "Headline"));
    offer(StandardField.DESCRIPTION, values(xmp, NS_DC, "description"));
    offer(StandardField.AUTHOR, values(xmp, NS_DC, "creator"));
    offer(StandardField.CATEGORIES, values(xmp, NS_DC, "subject"));
    offer(StandardField.DATE, values(xmp, NS_PHOTOSHOP, "DateCreated"));
    offer(StandardField.DATE, values(xmp, NS_EXIF, "DateTimeOriginal"));
    lastResortDates.addAll(values(xmp, NS_DC, "date"));
    lastResortDates.addAll(values(xmp, NS_XMP, "CreateDate"));
    List<String> places = values(xmp, NS_IPTCCORE, "Location");
    for (String name : List.of("City", "State", "Country")) {
      places.addAll(values(xmp, NS_PHOTOSHOP, name));
    }
    offer(StandardField.LOCATION, places);
  }

  /** Returns a property's value, a list's items, or the English of several languages. */
  private static List<String> values(XMPMeta xmp, String namespace, String name)
      throws XMPException {
    List<String> values = new ArrayList<>();
    XMPProperty property = xmp.getProperty(namespace, name);
    if (property == null) {
      return values;
    } else if (!property.getOptions().isArray()) {
      values.add(Objects.toString(property.getValue(), ""));
      return values;
    }
    boolean alternatives = property.getOptions().isArrayAlternate();
    for (int i = 1; i <= xmp.countArrayItems(namespace, name); i++) {
      XMPProperty item = xmp.getArrayItem(namespace, name, i);
      XMPProperty language =
          xmp.getQualifier(namespace, name + "[" + i + "]", XMPConst.NS_XML, "lang");
      if (alternatives && language != null && language.getValue().matches("(?i)en(-.*)?")) {
        values.clear();
      }
      if (!alternatives || values.isEmpty()) {
        values.add(Objects.toString(item.getValue(), ""));
      }
    }
    return values;
  }

  private void addIptc(IptcDirectory iptc) {
    offer(StandardField.TITLE, strings(iptc, IptcDirectory.TAG_OBJECT_NAME));
    offer(StandardField.TITLE, strings(iptc, IptcDirectory.TAG_HEADLINE));
    offer(StandardField.DESCRIPTION, strings(iptc, IptcDirectory.TAG_CAPTION));
    offer(StandardField.AUTHOR, strings(iptc, IptcDirectory.TAG_BY_LINE));
    offer(StandardField.CATEGORIES, strings(iptc, IptcDirectory.TAG_KEYWORDS));
    offer(StandardField.DATE, strings(iptc, IptcDirectory.TAG_DATE_CREATED));
    offer(
        StandardField.LOCATION,
        strings(
            iptc,
            IptcDirectory.TAG_SUB_LOCATION,
            IptcDirectory.TAG_CITY,
            IptcDirectory.TAG_PROVINCE_OR_STATE,
            IptcDirectory.TAG_COUNTRY_OR_PRIMARY_LOCATION_NAME));
  }

  private void addExif(Directory exif) {
    offer(StandardField.TITLE, described(exif, ExifDirectoryBase.TAG_WIN_TITLE));
    offer(StandardField.DESCRIPTION, strings(exif, ExifDirectoryBase.TAG_IMAGE_DESCRIPTION));
    offer(StandardField.DESCRIPTION, described(exif, ExifDirectoryBase.TAG_WIN_COMMENT));
    offer(StandardField.DESCRIPTION, described(exif, ExifDirectoryBase.TAG_USER_COMMENT));
    offer(StandardField.AUTHOR, strings(exif, ExifDirectoryBase.TAG_ARTIST));
    offer(StandardField.AUTHOR, described(exif, ExifDirectoryBase.TAG_WIN_AUTHOR));
    for (String keywords : described(exif, ExifDirectoryBase.TAG_WIN_KEYWORDS)) {
      offer(StandardField.CATEGORIES, List.of(keywords.split(";")));
    }
    offer(StandardField.DATE, strings(exif, ExifDirectoryBase.TAG_DATETIME_ORIGINAL));
    lastResortDates.addAll(strings(exif, ExifDirectoryBase.TAG_DATETIME_DIGITIZED));
  }

  private void addPng(PngDirectory png) {
    if (png.getObject(PngDirectory.TAG_TEXTUAL_DATA) instanceof List<?> pairs) {
      for (Object item : pairs) {
        if (item instanceof KeyValuePair pair
            && pair.getKey().matches("Title|Description|Author")) {
          offer(
              Objects.requireNonNull(StandardField.named(pair.getKey())),
              List.of(decode(pair.getValue())));
        }
      }
    }
  }

  /** Returns a tag that has an encoding of its own, which the library knows. */
  private static List<String> described(Directory directory, int tag) {
    String text = directory.getDescription(tag);
    return text == null || text.indexOf('\uFFFD') >= 0 ? List.of() : List.of(text);
  }

  private static List<String> strings(Directory directory, int... tags) {
    List<String> strings = new ArrayList<>();
    for (int tag : tags) {
      StringValue[] values = directory.getStringValueArray(tag);
      for (StringValue value : values == null ? new StringValue[0] : values) {
        strings.add(decode(value));
      }
    }
    return strings;
  }

  /** EXIF and most IPTC declare no encoding, so it is detected; the fallback is Windows-1252. */
  private static String decode(StringValue value) {
    try (Reader in = TextSource.of("", new ByteArrayInputStream(value.getBytes())).openReader()) {
      return CharStreams.toString(in);
    } catch (InputException | IOException e) {
      return new String(value.getBytes(), Charset.forName("windows-1252"));
    }
  }

  private void offer(StandardField field, List<String> values) {
    List<String> kept =
        values.stream()
            .map(value -> field == StandardField.DATE ? day(Cells.tidy(value)) : Cells.tidy(value))
            .filter(value -> !value.isEmpty() && !BOILERPLATE.matcher(value).matches())
            .distinct()
            .toList();
    if (!kept.isEmpty()) {
      fields.putIfAbsent(field, kept);
    }
  }

  /** Drops the time, and the zeros that stand for an unknown day, month or year. */
  private static String day(String date) {
    Matcher day = DAY.matcher(date);
    if (!day.matches()) {
      return date.matches("[ :]*") ? "" : date;
    }
    String iso = day.group(1) + "-" + day.group(2) + "-" + day.group(3);
    return iso.startsWith("0000") ? "" : iso.replaceFirst("-00.*", "");
  }

  boolean isEmpty() {
    return fields.keySet().stream().allMatch(StandardField.DATE::equals);
  }

  ParsedRecord record(String id) {
    offer(StandardField.DATE, lastResortDates);
    ParsedRecord record = new ParsedRecord(id);
    fields.forEach(
        (field, values) -> {
          if (field == StandardField.CATEGORIES) {
            record.categories().addAll(values);
          } else {
            record
                .fields()
                .put(
                    field,
                    field.separator == null ? values.get(0) : String.join(field.separator, values));
          }
        });
    return record;
  }
}
