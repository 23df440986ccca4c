package com.example.web;

import com.example.web.Item.Aisle;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Repository;
import org.springframework.web.server.ResponseStatusException;

/** The tenants, kept in memory where a real application has a table. */
@Repository
class Shops {
  private final Map<String, Shop> byId = new LinkedHashMap<>();

  Shops() {
    List<Item> stock =
        List.of(
            new Item("Mailing boxes", Aisle.PACKAGING, 240),
            new Item("Paper tape", Aisle.PACKAGING, 18),
            new Item("Price tags", Aisle.LABELS, 160),
            new Item("Shelf brackets", Aisle.HARDWARE, 96),
            new Item("Brass hooks", Aisle.HARDWARE, 0),
            new Item("Card stands", Aisle.DISPLAY, 64));
    List.of(
            new Shop("depot", "Main Depot", null, stock),
            new Shop("sunflower", "Sunflower Seeds", "#ffd400", stock),
            new Shop("harbor", "Harbor Chandlery", "#0a1f44", stock),
            new Shop("peony", "Peony Paper", "#ec4899", stock))
        .forEach(shop -> byId.put(shop.id(), shop));
  }

  synchronized List<Shop> all() {
    return List.copyOf(byId.values());
  }

  synchronized Shop get(String id) {
    Shop shop = byId.get(id);
    if (shop == null) {
      throw new ResponseStatusException(HttpStatus.NOT_FOUND, "no such shop");
    }
    return shop;
  }

  synchronized void update(String id, UnaryOperator<Shop> change) {
    byId.put(id, change.apply(get(id)));
  }
}
