package com.example.web;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A tenant.
 *
 * @param brand any CSS colour, or null for the compiled theme
 */
public record Shop(String id, String name, @Nullable String brand, List<Item> items) {
  Shop withBrand(String color) {
    return new Shop(id, name, color, items);
  }

  Shop withItem(Item item) {
    return new Shop(id, name, brand, Stream.concat(items.stream(), Stream.of(item)).toList());
  }

  public long lowItems() {
    return items.stream().filter(Item::low).count();
  }
}
