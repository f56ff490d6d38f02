package dev.clir.retrieval.collection.internal.format;

import dev.clir.core.support.Cells;
import dev.clir.retrieval.collection.internal.columns.RowCollector;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads COCO captions by joining the lists of images and annotations, in either order. */
final class CocoFormat {
  private record Captions(long line, List<Object> texts) {}

  private final RowCollector collector;
  private final List<JsonRecord> images = new ArrayList<>();
  private final Map<String, Captions> captions = new LinkedHashMap<>();

  CocoFormat(RowCollector collector) {
    this.collector = collector;
  }

  void addImage(JsonRecord image) {
    images.add(image);
  }

  void addAnnotation(JsonRecord annotation) throws IOException {
    String image = Cells.tidy(annotation.get("image_id").toString());
    if (image.isEmpty() || !annotation.keys.contains("caption")) {
      collector.reject(
          annotation.line,
          "the annotation lacks an image_id or a caption",
          "use COCO's captions file, not its instances or keypoints");
    } else {
      captions
          .computeIfAbsent(image, unused -> new Captions(annotation.line, new ArrayList<>()))
          .texts()
          .add(annotation.get("caption"));
    }
  }

  /** Emits a record for each image, with all of its captions as the description. */
  void finish() throws IOException {
    boolean listed = !images.isEmpty();
    for (JsonRecord image : images) {
      Captions found = captions.remove(Cells.tidy(image.get("id").toString()));
      if (found != null) {
        image.add("caption", found.texts());
      }
      if (image.keys.contains("file_name") && !image.keys.contains("image")) {
        image.add("image", image.get("file_name")); // the local file, in preference to its URL
      }
      collector.accept(image.line, image.keys, image.values);
    }
    for (Map.Entry<String, Captions> rest : captions.entrySet()) {
      long line = rest.getValue().line();
      if (listed) {
        collector.reject(
            line,
            "the caption is for image " + Cells.quote(rest.getKey()) + ", which is not listed",
            "add it to \"images\", or leave it out with --skip-bad");
      } else {
        collector.accept(
            line, List.of("id", "caption"), List.of(rest.getKey(), rest.getValue().texts()));
      }
    }
  }
}
