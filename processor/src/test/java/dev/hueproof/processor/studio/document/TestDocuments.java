package dev.hueproof.processor.studio.document;

import dev.hueproof.model.source.Declaration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Documents and edits for the studio's tests. */
public final class TestDocuments {
  public static final String IMPORTS =
      "import dev.hueproof.annotation.*; import dev.hueproof.color.Rgba;"
          + " import dev.hueproof.preset.*; import dev.hueproof.value.*;\n";

  private TestDocuments() {}

  public static Document read(String code) {
    return DocumentCompiler.read(IMPORTS + code);
  }

  public static DraftEditor edit(Document document) {
    return DraftEditor.of(document, document.draft());
  }

  /** An annotation from its type, and the name and the one value of each attribute. */
  public static Declaration annotation(String type, String... attributes) {
    Map<String, List<String>> values = new HashMap<>();
    for (int i = 0; i < attributes.length; i += 2) {
      values.put(attributes[i], List.of(attributes[i + 1]));
    }
    return new Declaration(type, values);
  }
}
