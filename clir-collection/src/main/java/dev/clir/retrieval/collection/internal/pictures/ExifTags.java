package dev.clir.retrieval.collection.internal.pictures;

import com.drew.metadata.Directory;
import com.drew.metadata.Metadata;
import com.drew.metadata.StringValue;
import com.drew.metadata.exif.ExifDirectoryBase;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.exif.ExifSubIFDDirectory;
import com.drew.metadata.exif.PanasonicRawIFD0Directory;
import dev.clir.retrieval.collection.internal.pictures.Tags.Tag;
import java.util.Arrays;
import java.util.List;

/** Reads the tags of the EXIF directories that describe the main picture. */
final class ExifTags {
  /** A UserComment starts with the name of its encoding. */
  private static final int ENCODING_BYTES = 8;

  private ExifTags() {}

  static void read(Metadata metadata, Tags tags) {
    metadata.getDirectoriesOfType(ExifIFD0Directory.class).forEach(exif -> read(exif, tags));
    metadata.getDirectoriesOfType(ExifSubIFDDirectory.class).forEach(exif -> read(exif, tags));
    metadata.getDirectoriesOfType(PanasonicRawIFD0Directory.class).forEach(raw -> read(raw, tags));
  }

  private static void read(Directory exif, Tags tags) {
    tags.offer(Tag.TITLE, windows(exif, ExifDirectoryBase.TAG_WIN_TITLE));
    tags.offer(Tag.HEADLINE, windows(exif, ExifDirectoryBase.TAG_WIN_SUBJECT));
    tags.offer(Tag.DESCRIPTION, strings(exif, ExifDirectoryBase.TAG_IMAGE_DESCRIPTION));
    tags.add(Tag.COMMENT, windows(exif, ExifDirectoryBase.TAG_WIN_COMMENT));
    tags.add(Tag.COMMENT, userComment(exif));
    tags.offer(Tag.AUTHOR, strings(exif, ExifDirectoryBase.TAG_ARTIST));
    tags.offer(Tag.AUTHOR, windows(exif, ExifDirectoryBase.TAG_WIN_AUTHOR));
    for (String keywords : windows(exif, ExifDirectoryBase.TAG_WIN_KEYWORDS)) {
      tags.add(Tag.KEYWORDS, List.of(keywords.split(";")));
    }
    tags.offer(Tag.DATE, strings(exif, ExifDirectoryBase.TAG_DATETIME_ORIGINAL));
    tags.offer(Tag.FILE_DATE, strings(exif, ExifDirectoryBase.TAG_DATETIME_DIGITIZED));
    tags.add(Tag.EQUIPMENT, strings(exif, ExifDirectoryBase.TAG_SOFTWARE));
    tags.add(Tag.EQUIPMENT, strings(exif, ExifDirectoryBase.TAG_MODEL));
    tags.add(Tag.EQUIPMENT, strings(exif, ExifDirectoryBase.TAG_MAKE));
  }

  private static List<String> userComment(Directory exif) {
    byte[] bytes = exif.getByteArray(ExifDirectoryBase.TAG_USER_COMMENT);
    if (bytes == null) {
      return List.of();
    }
    int start = Math.min(ENCODING_BYTES, bytes.length);
    String encoding = MetadataText.latin1(Arrays.copyOf(bytes, start)).trim();
    byte[] text = Arrays.copyOfRange(bytes, start, bytes.length);
    return List.of(
        switch (encoding) {
          case "UNICODE", "Unicode" -> MetadataText.utf16(text);
          case "ASCII", "JIS", "" -> MetadataText.comment(text);
          default -> MetadataText.comment(bytes); // Some programs name no encoding.
        });
  }

  /** Returns one of Windows's tags, whose encoding the library knows. */
  private static List<String> windows(Directory directory, int tag) {
    String text = directory.getDescription(tag);
    return text == null || text.indexOf('\uFFFD') >= 0 ? List.of() : List.of(text);
  }

  private static List<String> strings(Directory directory, int tag) {
    StringValue[] values = directory.getStringValueArray(tag);
    return values == null
        ? List.of()
        : Arrays.stream(values).map(value -> MetadataText.decode(value.getBytes())).toList();
  }
}
