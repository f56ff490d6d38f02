package dev.clir.ner;

import java.util.ArrayList;
import java.util.List;

/** Merges the entities of two recognisers, and resolves their overlaps. */
final class EntityOverlaps {
  private EntityOverlaps() {}

  /**
   * Prefers dates with a period to names, and names to the rest: 民國38年 is a date rather than a
   * place, but the Tres of "Tres Cantos" is not a number.
   */
  static List<Entity> combine(List<Entity> names, List<Entity> datesAndNumbers) {
    List<Entity> periods = new ArrayList<>();
    for (Entity entity : datesAndNumbers) {
      if (entity.period().isPresent()) {
        periods.add(entity);
      }
    }
    return merge(merge(periods, names), datesAndNumbers);
  }

  /** Returns all of the first list and those of the second that overlap none of it, in order. */
  static List<Entity> merge(List<Entity> preferred, List<Entity> others) {
    List<Entity> merged = new ArrayList<>(preferred.size() + others.size());
    int next = 0;
    for (Entity other : others) {
      while (next < preferred.size() && preferred.get(next).end() <= other.start()) {
        merged.add(preferred.get(next++));
      }
      if (next == preferred.size() || other.end() <= preferred.get(next).start()) {
        merged.add(other);
      }
    }
    merged.addAll(preferred.subList(next, preferred.size()));
    return List.copyOf(merged);
  }
}
