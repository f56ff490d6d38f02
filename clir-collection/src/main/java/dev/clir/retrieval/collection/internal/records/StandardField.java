package dev.clir.retrieval.collection.internal.records;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A standard field, and the customary names of its column. */
@SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
public enum StandardField {
  ID(
      null,
      "id",
      "docno docid documentid identifier recordid objectid itemid photoid imageid pictureid"
          + " assetid uid uuid accessionnumber accessionno objectnumber inventorynumber"
          + " referencenumber reference refno ref 编号 編號 识别码"),
  TITLE(
      " ",
      "title",
      "headline objecttitle imagetitle phototitle heading name 标题 標題 タイトル titel título titulo"),
  DESCRIPTION(
      " ",
      "description caption captions captiontext",
      "contents content text desc imagedescription captionabstract abstract summary sentence"
          + " sentences alttext alt body notes comment comments 描述 说明 說明 説明 beschreibung"
          + " descripción descripcion"),
  AUTHOR(
      "; ",
      "author",
      "authors photographer photographers artist artists artistname artistdisplayname creator"
          + " creators maker byline 作者 摄影师 攝影師 撮影者 fotograf autor fotógrafo"),
  LOCATION(
      "; ",
      "location place places sublocation city town county region state province country",
      "placename locations locality coverage spatial 地点 地點 場所 ort lugar"),
  DATE(
      null,
      "date",
      "datetaken datecreated creationdate objectdate datetext displaydate datetimeoriginal"
          + " dated year created 日期 年份 日付 datum jahr fecha año"),
  CATEGORIES(
      "; ",
      "categories category keywords keyword tags subjects subject",
      "tag topics labels 类别 類別 关键词 關鍵詞 キーワード kategorien schlagworte categorías"),
  IMAGE(
      null,
      "image",
      "imageurl imagepath imagefile imagefilename imagename imagelink img imgurl largeimg"
          + " photourl cocourl url filename filepath file path photo picture src link"
          + " thumbnail thumbnailurl smallimg"),
  /** The record's own web page, which is stored among its extras. */
  LINK(null, "link", ""),
  /** No field: the column is stored, but not searched. */
  NONE(" ", "none", "");

  /** The fields that every record has. */
  public static final List<StandardField> ALL = List.copyOf(EnumSet.range(ID, IMAGE));

  /** The fields that a column can fill. */
  public static final List<StandardField> FILLED = List.copyOf(EnumSet.range(ID, LINK));

  public static final List<String> LABELS = ALL.stream().map(StandardField::label).toList();

  /** The separator between the values of several columns; null if the field takes only one. */
  public final @Nullable String separator;

  private final List<String> names;
  private final List<String> fallbacks;

  /**
   * Takes space-separated column names, normalised as by {@code Cells.key}.
   *
   * @param names columns that all go into the field
   * @param fallbacks columns of which the first found is taken, if there is none of the former
   */
  StandardField(@Nullable String separator, String names, String fallbacks) {
    this.separator = separator;
    this.names = List.of(names.split(" "));
    this.fallbacks = List.of(fallbacks.split(" "));
  }

  public String label() {
    return names.get(0);
  }

  /** Returns 0 for one of the field's names, more for a fallback, and -1 for any other column. */
  public int distance(String key) {
    if (names.contains(key)
        || (this == DESCRIPTION && key.startsWith("caption") && key.matches("caption\\d+"))) {
      return 0;
    }
    int fallback = fallbacks.indexOf(key);
    if (fallback >= 0) {
      return fallback + 1;
    }
    return key.startsWith("dc") ? distance(key.substring(2)) : -1; // Dublin Core's dc:title
  }

  public boolean isSearched() {
    return this != ID && this != IMAGE && this != LINK && this != NONE;
  }

  public boolean isCaption() {
    return this == TITLE || this == DESCRIPTION;
  }

  /** Returns whether the field is a list, to which every column that fits adds its values. */
  public boolean gathers() {
    return this == LOCATION || this == CATEGORIES;
  }

  public static @Nullable StandardField named(String name) {
    String label = name.strip().toLowerCase(Locale.ROOT);
    for (StandardField field : values()) {
      if (field.label().equals(label)) {
        return field;
      }
    }
    return null;
  }
}
