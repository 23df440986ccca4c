package com.example.web;

import com.example.web.Item.Aisle;
import java.util.ArrayList;
import java.util.List;

/** One aisle's arc in the chart. Its start and length are in hundredths of the ring. */
public record Slice(Aisle aisle, int units, double start, double length) {
  static List<Slice> of(List<Item> items) {
    double scale = 100.0 / Math.max(1, items.stream().mapToInt(Item::units).sum());
    List<Slice> slices = new ArrayList<>();
    int before = 0;
    for (Aisle aisle : Aisle.values()) {
      int units = items.stream().filter(item -> item.aisle() == aisle).mapToInt(Item::units).sum();
      slices.add(new Slice(aisle, units, before * scale, units * scale));
      before += units;
    }
    return slices;
  }
}
