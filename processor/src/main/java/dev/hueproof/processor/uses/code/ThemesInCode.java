package dev.hueproof.processor.uses.code;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import dev.hueproof.processor.uses.stored.StoredProof;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/**
 * Finds the themes that have {@code @CheckUses}, by their generated classes.
 *
 * <p>Such a theme's tokens class holds its solved colours in constants. A plugin cannot open a
 * resource, but it can read a constant wherever the class came from. Build tools also see a
 * constant change, so they compile the theme's users again.
 */
final class ThemesInCode {
  private final Elements elements;
  private final Map<String, Optional<ThemeInCode>> byStem = new HashMap<>();
  private final Set<String> namesInSources = new HashSet<>();

  ThemesInCode(Elements elements) {
    this.elements = elements;
  }

  static boolean mayBeGenerated(String name) {
    return name.endsWith("Tokens") || name.endsWith("Mode");
  }

  /** The theme of a tokens class or a mode enum. */
  Optional<ThemeInCode> of(TypeElement type) {
    String name = type.getQualifiedName().toString();
    if (!mayBeGenerated(name)) {
      return Optional.empty();
    }
    return byStem.computeIfAbsent(stem(name), stem -> read(stem, type));
  }

  /** Remembers the classes that a file declares or imports, for {@link #onlyOneFor}. */
  void noteNamesIn(CompilationUnitTree unit) {
    for (ImportTree each : unit.getImports()) {
      if (each.getQualifiedIdentifier() instanceof MemberSelectTree name) {
        Tree type = each.isStatic() ? name.getExpression() : name;
        if (type instanceof MemberSelectTree last
            && mayBeGenerated(last.getIdentifier().toString())) {
          namesInSources.add(stem(type.toString()));
        }
      }
    }
    for (Tree each : unit.getTypeDecls()) {
      if (each instanceof ClassTree type && mayBeGenerated(type.getSimpleName().toString())) {
        String prefix = unit.getPackageName() == null ? "" : unit.getPackageName() + ".";
        namesInSources.add(stem(prefix + type.getSimpleName()));
      }
    }
  }

  /** The theme that a class must mean although it names none: the compilation's only one. */
  Optional<ThemeInCode> onlyOneFor(Element user) {
    List<TypeElement> modes =
        namesInSources.stream()
            .flatMap(stem -> find(stem + "Mode", user).stream())
            .filter(type -> type.getKind() == ElementKind.ENUM)
            .filter(type -> Code.supertypes(type).contains("dev.hueproof.token.ThemeMode"))
            .toList();
    return modes.size() == 1 ? of(modes.get(0)) : Optional.empty();
  }

  private Optional<ThemeInCode> read(String stem, Element near) {
    return find(stem + "Tokens", near)
        .flatMap(
            tokens -> {
              SortedMap<Integer, Object> pieces = new TreeMap<>();
              for (VariableElement field : ElementFilter.fieldsIn(tokens.getEnclosedElements())) {
                String name = field.getSimpleName().toString();
                if (name.startsWith(StoredProof.CONSTANT) && field.getConstantValue() != null) {
                  pieces.put(
                      Integer.valueOf(name.substring(StoredProof.CONSTANT.length())),
                      field.getConstantValue());
                }
              }
              StringBuilder text = new StringBuilder();
              pieces.values().forEach(text::append);
              return pieces.isEmpty()
                  ? Optional.empty()
                  : Optional.of(new ThemeInCode(stem, StoredProof.read(text.toString())));
            });
  }

  private Optional<TypeElement> find(String name, Element near) {
    ModuleElement module = elements.getModuleOf(near);
    return Optional.ofNullable(module == null ? null : elements.getTypeElement(module, name));
  }

  private static String stem(String name) {
    return name.substring(0, name.length() - (name.endsWith("Mode") ? "Mode" : "Tokens").length());
  }
}
