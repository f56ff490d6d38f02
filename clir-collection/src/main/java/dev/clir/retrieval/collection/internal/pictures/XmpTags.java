package dev.clir.retrieval.collection.internal.pictures;

import static com.adobe.internal.xmp.XMPConst.NS_DC;
import static com.adobe.internal.xmp.XMPConst.NS_EXIF;
import static com.adobe.internal.xmp.XMPConst.NS_IPTCCORE;
import static com.adobe.internal.xmp.XMPConst.NS_IPTCEXT;
import static com.adobe.internal.xmp.XMPConst.NS_PDF;
import static com.adobe.internal.xmp.XMPConst.NS_PHOTOSHOP;
import static com.adobe.internal.xmp.XMPConst.NS_TIFF;
import static com.adobe.internal.xmp.XMPConst.NS_XMP;

import com.adobe.internal.xmp.XMPConst;
import com.adobe.internal.xmp.XMPException;
import com.adobe.internal.xmp.XMPIterator;
import com.adobe.internal.xmp.XMPMeta;
import com.adobe.internal.xmp.XMPMetaFactory;
import com.adobe.internal.xmp.options.IteratorOptions;
import com.adobe.internal.xmp.options.ParseOptions;
import com.adobe.internal.xmp.properties.XMPProperty;
import com.adobe.internal.xmp.properties.XMPPropertyInfo;
import dev.clir.retrieval.collection.internal.pictures.Tags.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** Reads the tags of an XMP packet. */
final class XmpTags {
  private static final String LIGHTROOM = "http://ns.adobe.com/lightroom/1.0/";
  private static final String DIGIKAM = "http://www.digikam.org/ns/1.0/";
  private static final String MICROSOFT = "http://ns.microsoft.com/photo/1.0";
  private static final String MICROSOFT_REGIONS = "http://ns.microsoft.com/photo/1.2/";
  private static final String MEDIA_PRO = "http://ns.iview-multimedia.com/mediapro/1.0/";
  private static final String ACDSEE = "http://ns.acdsee.com/iptc/1.0/";
  private static final String MWG_REGIONS = "http://www.metadataworkinggroup.com/schemas/regions/";
  private static final String MWG_KEYWORDS =
      "http://www.metadataworkinggroup.com/schemas/keywords/";

  private final XMPMeta xmp;

  private XmpTags(XMPMeta xmp) {
    this.xmp = xmp;
  }

  /** Parses a packet, refusing any DOCTYPE. */
  static XMPMeta parse(byte[] packet) throws XMPException {
    // Photoshop lists every document that was ever pasted in, at times by the hundred thousand.
    return XMPMetaFactory.parseFromBuffer(
        packet, new ParseOptions().setXMPNodesToLimit(Map.of("photoshop:DocumentAncestors", 1000)));
  }

  static void read(XMPMeta packet, Tags tags) throws XMPException {
    XmpTags xmp = new XmpTags(packet);
    xmp.readTexts(tags);
    xmp.readPlaces(tags);
    xmp.readKeywords(tags);
  }

  private void readTexts(Tags tags) throws XMPException {
    tags.offer(Tag.TITLE, values(NS_DC, "title"));
    tags.offer(Tag.HEADLINE, values(NS_PHOTOSHOP, "Headline"));
    tags.offer(Tag.DESCRIPTION, values(NS_DC, "description"));
    tags.add(Tag.ALT_TEXT, values(NS_IPTCCORE, "AltTextAccessibility"));
    tags.add(Tag.ALT_TEXT, values(NS_IPTCCORE, "ExtDescrAccessibility"));
    tags.add(Tag.COMMENT, values(NS_EXIF, "UserComment"));
    tags.offer(Tag.AUTHOR, values(NS_DC, "creator"));
    tags.offer(Tag.DATE, values(NS_PHOTOSHOP, "DateCreated"));
    tags.offer(Tag.DATE, values(NS_EXIF, "DateTimeOriginal"));
    tags.offer(Tag.FILE_DATE, values(NS_DC, "date"));
    tags.offer(Tag.FILE_DATE, values(NS_XMP, "CreateDate"));
    tags.add(Tag.EQUIPMENT, values(NS_TIFF, "Model"));
    tags.add(Tag.EQUIPMENT, values(NS_TIFF, "Make"));
  }

  private void readPlaces(Tags tags) throws XMPException {
    tags.add(Tag.SUBLOCATION, values(NS_IPTCCORE, "Location"));
    tags.add(Tag.CITY, values(NS_PHOTOSHOP, "City"));
    tags.add(Tag.STATE, values(NS_PHOTOSHOP, "State"));
    tags.add(Tag.COUNTRY, values(NS_PHOTOSHOP, "Country"));
    readPlace(tags, Tag.SUBLOCATION, "LocationName");
    readPlace(tags, Tag.SUBLOCATION, "Sublocation");
    readPlace(tags, Tag.CITY, "City");
    readPlace(tags, Tag.STATE, "ProvinceState");
    readPlace(tags, Tag.COUNTRY, "CountryName");
  }

  private void readPlace(Tags tags, Tag tag, String part) throws XMPException {
    tags.add(tag, fields(NS_IPTCEXT, "LocationShown", part));
    tags.add(Tag.PLACE_CREATED, fields(NS_IPTCEXT, "LocationCreated", part));
  }

  private void readKeywords(Tags tags) throws XMPException {
    tags.add(Tag.KEYWORDS, values(NS_DC, "subject"));
    for (String keywords : values(NS_PDF, "Keywords")) {
      tags.add(Tag.KEYWORDS, List.of(keywords.split("[,;]")));
    }
    tags.add(Tag.LEAF_KEYWORDS, leaves(values(LIGHTROOM, "hierarchicalSubject"), '|'));
    tags.add(Tag.LEAF_KEYWORDS, leaves(values(DIGIKAM, "TagsList"), '/'));
    tags.add(Tag.LEAF_KEYWORDS, leaves(values(MICROSOFT, "LastKeywordXMP"), '/'));
    tags.add(Tag.LEAF_KEYWORDS, leaves(values(MICROSOFT + "/", "LastKeywordXMP"), '/'));
    tags.add(Tag.LEAF_KEYWORDS, leaves(values(MEDIA_PRO, "CatalogSets"), '|'));
    tags.add(Tag.LEAF_KEYWORDS, leaves(values(ACDSEE, "keywords"), '|'));
    tags.add(Tag.LEAF_KEYWORDS, fields(MWG_KEYWORDS, "Keywords", "Keyword"));
    tags.add(Tag.PEOPLE, values(NS_IPTCEXT, "PersonInImage"));
    tags.add(Tag.PEOPLE, fields(NS_IPTCEXT, "PersonInImageWDetails", "PersonName"));
    tags.add(Tag.PEOPLE, fields(MWG_REGIONS, "Regions", "Name"));
    tags.add(Tag.PEOPLE, fields(MICROSOFT_REGIONS, "RegionInfo", "PersonDisplayName"));
  }

  /** Returns the Heron of Animals|Birds|Heron. Darktable's own bookkeeping is left out. */
  private static List<String> leaves(List<String> paths, char separator) {
    return paths.stream()
        .filter(path -> !path.startsWith("darktable" + separator))
        .map(path -> path.substring(path.lastIndexOf(separator) + 1))
        .toList();
  }

  /** Returns the values of a field in the structures, at any depth, that a property holds. */
  private List<String> fields(String namespace, String name, String field) throws XMPException {
    List<String> values = new ArrayList<>();
    if (isKnown(namespace) && xmp.doesPropertyExist(namespace, name)) {
      Pattern wanted = Pattern.compile(".*/[^/:]+:" + field);
      XMPIterator nodes = xmp.iterator(namespace, name, new IteratorOptions());
      while (nodes.hasNext()) {
        if (nodes.next() instanceof XMPPropertyInfo node
            && wanted.matcher(Objects.toString(node.getPath(), "")).matches()) {
          values.addAll(values(namespace, node.getPath()));
        }
      }
    }
    return values;
  }

  /** Returns a property's value, a list's items, or the English of several languages. */
  private List<String> values(String namespace, String name) throws XMPException {
    List<String> values = new ArrayList<>();
    XMPProperty property = isKnown(namespace) ? xmp.getProperty(namespace, name) : null;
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

  /** The library registers a namespace when it first parses it, and throws for any other. */
  private static boolean isKnown(String namespace) {
    return XMPMetaFactory.getSchemaRegistry().getNamespacePrefix(namespace) != null;
  }
}
