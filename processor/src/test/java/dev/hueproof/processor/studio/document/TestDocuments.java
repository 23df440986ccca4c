package dev.hueproof.processor.studio.document;

import dev.hueproof.model.source.AnnotationType;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.processor.fix.DraftEditor;
import java.util.List;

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

  /** An annotation that states nothing. */
  public static Declaration annotation(AnnotationType type) {
    return Declaration.of(type);
  }

  /** An annotation that states one attribute. */
  public static Declaration annotation(AnnotationType type, Attribute attribute, String... values) {
    return Declaration.of(type).with(attribute, List.of(values));
  }
}
