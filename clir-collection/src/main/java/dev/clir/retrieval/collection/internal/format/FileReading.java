package dev.clir.retrieval.collection.internal.format;

import dev.clir.core.InputException;
import dev.clir.core.TextSource;
import dev.clir.core.support.Cells;
import dev.clir.retrieval.collection.internal.columns.ColumnTally;
import dev.clir.retrieval.collection.internal.columns.RowCollector;
import dev.clir.retrieval.collection.internal.records.RecordCollector;
import dev.clir.retrieval.collection.internal.records.StandardField;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** One pass over the sources that have columns: files, and folders of files. */
public final class FileReading {
  private final Map<String, StandardField> mapping;
  private final Set<String> unusedMappings;
  private final RecordCollector records;
  private final Consumer<ColumnTally> tallies;
  private String lastSource = "";
  private List<String> lastColumns = List.of();

  /** Takes the user's choices by normalised column name. */
  public FileReading(
      Map<String, StandardField> mapping, RecordCollector records, Consumer<ColumnTally> tallies) {
    this.mapping = mapping;
    this.unusedMappings = new TreeSet<>(mapping.keySet());
    this.records = records;
    this.tallies = tallies;
  }

  public void read(TextSource file) throws IOException {
    read(file.name(), List.of(file));
  }

  /** Reads some files of a folder as one source, whose columns they share. */
  public void read(TextSource folder, List<Path> files) throws IOException {
    if (!files.isEmpty()) {
      read(folder.name(), files.stream().map(folder::resolve).toList());
    }
  }

  /**
   * Reads a folder's JSON and XML files, unless it is a folder of pictures.
   *
   * @param hadPictures whether an index holds pictures from it, which may all be gone
   * @return whether it was read
   */
  public boolean readRecordFolder(TextSource source, Path realPath, boolean hadPictures)
      throws IOException {
    RecordFolder folder = RecordFolder.of(realPath);
    if (folder.files().isEmpty()) {
      return false;
    } else if (hadPictures || folder.holdsOtherRecords()) {
      records.warn(
          folder.files().size()
              + " JSON or XML files, such as "
              + folder.files().get(0)
              + ", are not read, since this is a folder of pictures;"
              + " to index them, name them or a folder without pictures");
      return false;
    }
    if (folder.pictures() > 0) {
      records.warn(
          "is read as JSON or XML records, and its "
              + folder.pictures()
              + " pictures are not; to index them, name a folder of their own");
    }
    for (Path path : folder.passedOver()) {
      records.warn(path + " leads out of the folder or may not be read, and is passed over");
    }
    read(source, folder.files());
    return true;
  }

  private void read(String name, List<TextSource> files) throws IOException {
    RowCollector rows = new RowCollector(name, mapping, unusedMappings, records);
    try {
      for (TextSource file : files) {
        Formats.read(file, rows);
      }
    } catch (InputException e) {
      rows.flush(); // A bad row before this error is the one to report.
      throw e;
    }
    tallies.accept(rows.finish());
    if (!rows.columns().isEmpty()) {
      lastSource = name;
      lastColumns = rows.columns();
    }
  }

  /** Checks that each column that the user named was in some source. */
  public void finish() {
    if (!unusedMappings.isEmpty() && !lastColumns.isEmpty()) {
      throw InputException.in(
          lastSource,
          "there is no column " + Cells.quote(unusedMappings.iterator().next()) + " to map",
          "give --map one of " + RowCollector.list(lastColumns));
    }
  }
}
