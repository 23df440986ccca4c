package com.example.email;

import static com.example.email.Field.bool;
import static com.example.email.Field.color;
import static com.example.email.Field.image;
import static com.example.email.Field.link;
import static com.example.email.Field.number;
import static com.example.email.Field.repeatable;
import static com.example.email.Field.select;
import static com.example.email.Field.text;
import static com.example.email.Field.textarea;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/** The blocks that the roastery's newsletter is made of. */
final class Blocks {
  /** Where inbox lists start to cut a subject off. */
  private static final int LONG_SUBJECT = 60;

  /** The frame around the blocks, which its templates get as {@code content}. */
  static final Block PAGE =
      Block.of("page", text("subject"), text("preheader").orElse(""), text("edition").orElse(""))
          .validating(Blocks::checkSubject);

  static final List<Block> ALL =
      List.of(
          Block.of(
                  "story",
                  image("image").orElse(""),
                  text("alt").orElse(""),
                  text("kicker").orElse(""),
                  color("kickerColor", RoasteryTokens.PRIMARY_TEXT),
                  text("title"),
                  textarea("body"))
              .validating(Blocks::checkAlt),
          Block.of(
                  "product",
                  text("sku").orElse(""),
                  text("name"),
                  text("notes").orElse(""),
                  number("price", "0", "1000", "0.01"),
                  number("grams", "50", "5000", "50").orElse(250),
                  link("url"),
                  bool("soldOut"),
                  repeatable(
                      "badges", 0, 3, text("label"), color("fill", RoasteryTokens.ACCENT_FILL)))
              .fetching(Blocks::lookUp),
          Block.of("steps", text("title"), repeatable("steps", 1, 6, text("lead"), text("text"))),
          Block.of(
              "button",
              text("label").orElse("Read more"),
              link("url"),
              select("align", "left", "center", "right"),
              color("fill", RoasteryTokens.PRIMARY)));

  private Blocks() {}

  private static void checkSubject(Map<String, Object> values, Place place) {
    if (values.get("subject").toString().length() > LONG_SUBJECT) {
      place.at("subject").warn("over " + LONG_SUBJECT + " characters may be cut off in an inbox.");
    }
  }

  private static void checkAlt(Map<String, Object> values, Place place) {
    if (!values.get("image").equals("") && values.get("alt").equals("")) {
      place.at("alt").error("describe the image for those who do not see it.");
    }
  }

  /** A shop would ask its database here. */
  private static Map<?, ?> lookUp(Map<String, Object> values) throws IOException {
    Object sku = values.get("sku");
    if (sku.equals("")) {
      return Map.of();
    }
    if (Json.resource("catalog.json").get(sku) instanceof Map<?, ?> product) {
      return product;
    }
    throw new IOException("the catalog has no product " + sku + ".");
  }
}
