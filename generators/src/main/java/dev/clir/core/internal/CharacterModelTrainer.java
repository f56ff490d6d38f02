package dev.clir.core.internal;

import dev.clir.core.LineReader;
import dev.clir.core.TextSource;
import dev.clir.core.format.StoredFormat;
import dev.clir.core.support.Scripts;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** Trains the {@link CharacterModel} that encoding detection uses. */
public final class CharacterModelTrainer {
  private static final StoredFormat FORMAT = new StoredFormat("character-model", 1, "rebuild clir");
  private static final int PAIRS = 12_000;

  private final boolean japanese;
  private final double[] singles = new double[1 << 16];
  private final Map<Integer, Double> pairs = new HashMap<>();

  private CharacterModelTrainer(boolean japanese) {
    this.japanese = japanese;
  }

  /** Takes the data folder and the file to write. */
  public static void main(String[] args) throws IOException {
    Path data = Path.of(args[0]);
    CharacterModelTrainer chinese = new CharacterModelTrainer(false);
    chinese.count(data.resolve("parallel/tatoeba.zh-en.tsv.gz"), 1);
    chinese.count(data.resolve("chinese/hant.train.words"), 2);
    chinese.count(data.resolve("names/zh.train.tsv"), 0.3);
    chinese.allow("GB2312", 0xA1A1, 0xA3FE, 3);
    chinese.allow("GB2312", 0xB0A1, 0xD7F9, 6);
    chinese.allow("GB2312", 0xD8A1, 0xF7FE, 0.7);
    chinese.allow("Big5", 0xA440, 0xC67E, 2);
    CharacterModelTrainer japanese = new CharacterModelTrainer(true);
    japanese.count(data.resolve("parallel/tatoeba.ja-en.tsv.gz"), 1);
    japanese.count(data.resolve("names/ja.train.tsv"), 0.2);
    japanese.allow("windows-31j", 0x8140, 0x8396, 5);
    japanese.allow("windows-31j", 0x889F, 0x9872, 25);
    japanese.allow("windows-31j", 0x989F, 0xEAA4, 0.7);
    FORMAT.write(
        Path.of(args[1]),
        Map.of(
            "data",
            "Tatoeba (zh, ja), UD Chinese GSD, names from Wikidata; training parts only",
            "licence",
            "CC BY-SA 4.0",
            "rebuild",
            "generators/run CharacterModelTrainer DATA"
                + " clir-core/src/main/resources/dev/clir/core/internal/characters.bin"),
        out -> {
          chinese.write(out);
          japanese.write(out);
        });
  }

  private void count(Path file, double weight) throws IOException {
    try (LineReader lines = TextSource.of(file).open()) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        String text = line.split("\t", 2)[0].replace(" ", "");
        count(text, weight);
        if (japanese && text.chars().allMatch(c -> Scripts.isKatakana(c) || c == '・')) {
          count(halfWidth(text), weight / 10);
        }
      }
    }
  }

  private void count(String text, double weight) {
    char before = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i) < 0x80 ? 0 : CharacterModel.symbol(japanese, text.charAt(i));
      if (c != 0) {
        singles[c] += weight;
        if (before != 0) {
          pairs.merge(before << 16 | c, weight, Double::sum);
        }
      }
      before = c;
    }
  }

  /** Older systems write katakana in half width, which no training file has. */
  private static String halfWidth(String katakana) {
    String text = Normalizer.normalize(katakana, Normalizer.Form.NFD);
    for (char half = 'ｦ'; half <= 'ﾟ'; half++) {
      text =
          text.replace(
              Normalizer.normalize(String.valueOf(half), Normalizer.Form.NFKC).charAt(0), half);
    }
    return text;
  }

  /** Gives a count to each character that a national standard lists as being in use. */
  private void allow(String encoding, int first, int last, double count) {
    for (int code = first; code <= last; code++) {
      String text =
          new String(new byte[] {(byte) (code >> 8), (byte) code}, Charset.forName(encoding));
      if (text.length() == 1 && text.charAt(0) != TextCost.UNDECODABLE) {
        singles[CharacterModel.symbol(japanese, text.charAt(0))] += count;
      }
    }
  }

  /** P(b | a) = 0.3 count(ab) / (count(a) + 5) + 0.7 P(b), for the pairs that gain the most. */
  private void write(DataOutputStream out) throws IOException {
    double total = 0;
    for (double count : singles) {
      total += count;
    }
    Map<Integer, Double> probabilities = new TreeMap<>();
    for (int c = 0; c < singles.length; c++) {
      if (singles[c] > 0) {
        probabilities.put(c, singles[c] / total);
      }
    }
    Map<Integer, Double> gains = new TreeMap<>();
    Map<Integer, Double> conditional = new HashMap<>();
    pairs.forEach(
        (key, count) -> {
          double alone = probabilities.getOrDefault(key & 0xFFFF, 0.0);
          double p = 0.3 * count / (singles[key >>> 16] + 5) + 0.7 * alone;
          conditional.put(key, p);
          gains.put(key, count * Math.log(p / alone));
        });
    gains.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .limit(PAIRS)
        .forEach(pair -> probabilities.put(pair.getKey(), conditional.get(pair.getKey())));
    out.writeInt(probabilities.size());
    for (Map.Entry<Integer, Double> entry : probabilities.entrySet()) {
      out.writeInt(entry.getKey());
      out.writeByte((int) Math.round(-4 * Math.log(entry.getValue()) / Math.log(2)));
    }
  }
}
