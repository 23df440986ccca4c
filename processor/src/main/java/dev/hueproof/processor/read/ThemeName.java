package dev.hueproof.processor.read;

import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/** Remembers a theme by name, because its element is not valid in a later round. */
public record ThemeName(String module, String qualifiedName) {
  /** Names an element. */
  public static ThemeName of(TypeElement theme, Elements elements) {
    ModuleElement module = elements.getModuleOf(theme);
    return new ThemeName(
        module == null ? "" : module.getQualifiedName().toString(),
        theme.getQualifiedName().toString());
  }

  /** Finds the element of the current round. */
  public TypeElement find(Elements elements) {
    return module.isEmpty()
        ? elements.getTypeElement(qualifiedName)
        : elements.getTypeElement(elements.getModuleElement(module), qualifiedName);
  }
}
