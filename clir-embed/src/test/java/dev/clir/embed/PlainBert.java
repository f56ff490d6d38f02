package dev.clir.embed;

import static dev.clir.embed.fixtures.TinyModel.HEADS;
import static dev.clir.embed.fixtures.TinyModel.LAYERS;
import static dev.clir.embed.fixtures.TinyModel.WIDTH;

import dev.clir.embed.fixtures.TinyModel;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** BERT as its paper defines it, in double precision. It shares no code with the encoder. */
record PlainBert(TinyModel model) {
  /** Returns the last layer's vector for each word, and for the special tokens around them. */
  double[][] run(String... words) {
    double[][] tokens = new double[words.length + 2][];
    for (int t = 0; t < tokens.length; t++) {
      int id = t == 0 ? TinyModel.START : t > words.length ? TinyModel.END : model.id(words[t - 1]);
      float[] word = tensor("embeddings.word_embeddings.weight")[id];
      float[] place = tensor("embeddings.position_embeddings.weight")[model.firstPosition() + t];
      float[] segment = tensor("embeddings.token_type_embeddings.weight")[0];
      tokens[t] = normalize("embeddings", i -> (double) word[i] + place[i] + segment[i]);
    }
    for (int layer = 0; layer < LAYERS; layer++) {
      String name = "encoder.layer." + layer;
      double[][] attended = attend(name + ".attention.self", tokens);
      for (int t = 0; t < tokens.length; t++) {
        double[] mixed = addAndNormalize(name + ".attention.output", attended[t], tokens[t]);
        double[] inner = linear(name + ".intermediate.dense", mixed);
        tokens[t] =
            addAndNormalize(
                name + ".output", Arrays.stream(inner).map(PlainBert::gelu).toArray(), mixed);
      }
    }
    return tokens;
  }

  private double[][] attend(String name, double[][] tokens) {
    double[][] queries = linear(name + ".query", tokens);
    double[][] keys = linear(name + ".key", tokens);
    double[][] values = linear(name + ".value", tokens);
    int size = WIDTH / HEADS;
    double[][] attended = new double[tokens.length][WIDTH];
    for (int t = 0; t < tokens.length; t++) {
      for (int head = 0; head < WIDTH; head += size) {
        double[] weights = new double[tokens.length];
        for (int other = 0; other < tokens.length; other++) {
          double product = 0;
          for (int i = head; i < head + size; i++) {
            product += queries[t][i] * keys[other][i];
          }
          weights[other] = Math.exp(product / Math.sqrt(size));
        }
        double total = Arrays.stream(weights).sum();
        for (int other = 0; other < tokens.length; other++) {
          for (int i = head; i < head + size; i++) {
            attended[t][i] += weights[other] / total * values[other][i];
          }
        }
      }
    }
    return attended;
  }

  private double[] addAndNormalize(String name, double[] result, double[] input) {
    double[] projected = linear(name + ".dense", result);
    return normalize(name, i -> projected[i] + input[i]);
  }

  private double[] normalize(String owner, IntToDoubleFunction x) {
    double mean = sum(WIDTH, x) / WIDTH;
    double deviation = Math.sqrt(sum(WIDTH, i -> Math.pow(x.applyAsDouble(i) - mean, 2)) / WIDTH);
    float[] gain = tensor(owner + ".LayerNorm.weight")[0];
    float[] bias = tensor(owner + ".LayerNorm.bias")[0];
    return vector(WIDTH, i -> (x.applyAsDouble(i) - mean) / deviation * gain[i] + bias[i]);
  }

  private double[][] linear(String name, double[][] tokens) {
    return Arrays.stream(tokens).map(token -> linear(name, token)).toArray(double[][]::new);
  }

  private double[] linear(String name, double[] x) {
    float[][] matrix = tensor(name + ".weight");
    float[] bias = tensor(name + ".bias")[0];
    return vector(bias.length, row -> bias[row] + sum(x.length, i -> matrix[row][i] * x[i]));
  }

  /** Returns x Φ(x), by the series Φ(x) = 1/2 + φ(x) (x + x³/3 + x⁵/15 + ...). */
  private static double gelu(double x) {
    double series = 0;
    double term = x;
    for (int n = 3; n < 200; n += 2) {
      series += term;
      term *= x * x / n;
    }
    return x * (0.5 + series * Math.exp(-x * x / 2) / Math.sqrt(2 * Math.PI));
  }

  private float[][] tensor(String name) {
    return model.tensors().get(name);
  }

  static double sum(int length, IntToDoubleFunction term) {
    return IntStream.range(0, length).mapToDouble(term).sum();
  }

  static double[] vector(int length, IntToDoubleFunction component) {
    return IntStream.range(0, length).mapToDouble(component).toArray();
  }
}
