package dev.clir.opensearch;

import dev.clir.core.Progress;
import java.util.ArrayList;
import java.util.List;

/** Collects a writer's warnings. */
final class Warnings implements Progress {
  final List<String> all = new ArrayList<>();

  @Override
  public void update(String task, long done, long total) {}

  @Override
  public void warn(String message) {
    all.add(message);
  }
}
