package dev.hueproof.processor.studio.rewrite;

import dev.hueproof.processor.studio.document.SourceMap;
import dev.hueproof.processor.studio.document.SourceMap.Span;
import java.util.Set;
import java.util.TreeSet;

/** Chooses how to write a type in a source text, and adds the imports that it then needs. */
final class ImportEditor {
  private final SourceMap map;
  private final Set<String> added = new TreeSet<>();

  ImportEditor(SourceMap map) {
    this.map = map;
  }

  /** The simple name, unless that means another type in this text. */
  String name(String qualified) {
    int dot = qualified.lastIndexOf('.');
    String simple = qualified.substring(dot + 1);
    Set<String> imports = map.imports().keySet();
    if (dot < 0 || imports.contains(qualified)) {
      return simple;
    }
    if (map.declaredTypes().contains(simple)
        || imports.stream().anyMatch(other -> other.endsWith("." + simple))) {
      return qualified;
    }
    // Two wildcards may both offer the name, as java.awt.* does Container.
    boolean covered =
        imports.contains(qualified.substring(0, dot) + ".*")
            && imports.stream().noneMatch(other -> other.matches("(?!dev\\.hueproof\\.).*\\*"));
    if (!covered) {
      added.add(qualified);
    }
    return simple;
  }

  /** Puts each new import before the first that sorts after it. */
  void addTo(TextEdits splices) {
    int end = map.imports().values().stream().mapToInt(Span::end).max().orElse(map.afterPackage());
    for (String type : added) {
      String line = "import " + type + ";";
      map.imports().entrySet().stream()
          .filter(other -> other.getKey().compareTo(type) > 0)
          .findFirst()
          .ifPresentOrElse(
              next -> splices.insert(next.getValue().start(), line + "\n"),
              () -> splices.insert(end, end == 0 ? line + "\n" : "\n" + line));
    }
  }
}
