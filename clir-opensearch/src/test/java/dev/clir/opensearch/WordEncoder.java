package dev.clir.opensearch;

import dev.clir.core.Embedding;
import dev.clir.core.TextEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A model in which a word is a random direction, and a text is the sum of its words. */
record WordEncoder(String name) implements TextEncoder {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");

  /** Words that no dictionary has, and what they mean to this model. */
  private static final Map<String, String> SYNONYMS =
      Map.of("puffboat", "steamer", "stronghouse", "castle", "overspan", "bridge");

  @Override
  public String fingerprint() {
    return name;
  }

  @Override
  public int dimensions() {
    return 128;
  }

  @Override
  public List<Embedding> encode(List<String> texts, Purpose purpose) {
    return texts.stream().map(this::encode).toList();
  }

  private Embedding encode(String text) {
    float[] sum = new float[dimensions()];
    List<Embedding.Token> tokens = new ArrayList<>();
    for (Matcher words = WORD.matcher(text); words.find(); ) {
      String word = words.group().toLowerCase(Locale.ROOT);
      Random random = new Random((name + SYNONYMS.getOrDefault(word, word)).hashCode());
      float[] vector = new float[sum.length];
      for (int i = 0; i < sum.length; i++) {
        vector[i] = (float) random.nextGaussian();
        sum[i] += vector[i];
      }
      tokens.add(Embedding.Token.of(words.start(), words.end(), vector));
    }
    return Embedding.of(sum, tokens);
  }
}
