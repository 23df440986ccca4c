package dev.hueproof.processor.uses.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The values that a class gives to one property of a widget. */
final class History<T> {
  /** How a value is given, the weakest first. A weaker way does not undo a stronger one. */
  enum Way {
    SETTER,
    STYLE,
    BINDING
  }

  /** A value that is known. */
  record Entry<T>(T value, Way way, Place place) {}

  private final List<Entry<Optional<T>>> writes = new ArrayList<>();

  /** An empty value is one that is not known. */
  void add(Optional<T> value, Way way, Place place) {
    writes.add(new Entry<>(value, way, place));
  }

  boolean isEmpty() {
    return writes.isEmpty();
  }

  boolean has(Way way) {
    return writes.stream().anyMatch(write -> write.way() == way);
  }

  boolean isAlways(T value) {
    return writes.stream().allMatch(write -> write.value().equals(Optional.of(value)));
  }

  boolean mayChangeAfter(Place place) {
    return writes.stream().anyMatch(write -> write.place().mayFollow(place));
  }

  /** The known values that nothing replaces. There are several if branches exclude each other. */
  List<Entry<T>> lasting() {
    List<Entry<T>> lasting = new ArrayList<>();
    for (Entry<Optional<T>> write : writes) {
      if (write.value().isPresent() && !isReplaced(write)) {
        lasting.add(new Entry<>(write.value().get(), write.way(), write.place()));
      }
    }
    return lasting;
  }

  /** The value that lasts whenever a block has run. */
  Optional<Entry<T>> lastingFor(Block block) {
    return lasting().stream().filter(entry -> entry.place().block().covers(block)).findFirst();
  }

  private boolean isReplaced(Entry<?> write) {
    for (Entry<?> other : writes) {
      if (other.place().mayFollow(write.place()) || other.way().compareTo(write.way()) > 0) {
        return true;
      }
    }
    return false;
  }
}
