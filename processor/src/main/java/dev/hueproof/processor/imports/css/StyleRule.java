package dev.hueproof.processor.imports.css;

import dev.hueproof.processor.css.CssDeclaration;
import dev.hueproof.processor.css.Selector;
import dev.hueproof.processor.imports.common.ImportRequest;
import dev.hueproof.processor.imports.css.CssScopes.Scope;
import dev.hueproof.text.Names;
import java.util.List;
import java.util.stream.Stream;

/**
 * Declarations of custom properties and of {@code color-scheme} that stand together in a block. Two
 * rules are never equal, however alike.
 */
final class StyleRule {
  final ImportRequest request;
  final String file;
  final Scope scope;
  final List<CssDeclaration> declarations;

  /** Without those for a shadow host, if there are any for a document. */
  final List<Selector> selectors;

  final boolean isForHost;

  StyleRule(ImportRequest request, String file, Scope scope, List<CssDeclaration> declarations) {
    this.request = request;
    this.file = file;
    this.scope = scope;
    this.declarations = List.copyOf(declarations);
    List<Selector> all = scope.selectors();
    List<Selector> forDocument = all.stream().filter(each -> !namesHost(each)).toList();
    this.isForHost = forDocument.isEmpty();
    this.selectors = isForHost ? all : forDocument;
  }

  private static boolean namesHost(Selector selector) {
    return selector.compounds().get(0).parts().stream()
        .anyMatch(
            part ->
                part.startsWith(":host")
                    || (part.startsWith(":is(")
                        && part.contains(":host")
                        && part.endsWith(")")
                        && Selector.arguments(part).stream().allMatch(StyleRule::namesHost)));
  }

  /** The custom properties that it sets. */
  Stream<String> properties() {
    return declarations.stream()
        .map(CssDeclaration::property)
        .filter(name -> name.startsWith("--"));
  }

  /** Whether the import's {@code except} names a property. */
  boolean excepts(String property) {
    return !request.except().isEmpty() && !request.exceptionsFor(Names.kebab(property)).isEmpty();
  }

  String place(CssDeclaration declaration) {
    return file + ":" + declaration.line();
  }
}
