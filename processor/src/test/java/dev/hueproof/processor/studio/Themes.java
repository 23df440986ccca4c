package dev.hueproof.processor.studio;

import dev.hueproof.model.source.Declaration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Documents and edits for the studio's tests. */
final class Themes {
  static final String IMPORTS =
      "import dev.hueproof.annotation.*; import dev.hueproof.color.Rgba;"
          + " import dev.hueproof.preset.*; import dev.hueproof.value.*;\n";

  private Themes() {}

  static Document read(String code) {
    return Javac.read(IMPORTS + code);
  }

  static Edits edit(Document document) {
    return new Edits(document, Solution.of(document, document.draft()), document.draft());
  }

  /** An annotation from its type, and the name and the one value of each attribute. */
  static Declaration annotation(String type, String... attributes) {
    Map<String, List<String>> values = new HashMap<>();
    for (int i = 0; i < attributes.length; i += 2) {
      values.put(attributes[i], List.of(attributes[i + 1]));
    }
    return new Declaration(type, values);
  }
}
