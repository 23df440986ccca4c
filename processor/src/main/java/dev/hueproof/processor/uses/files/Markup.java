package dev.hueproof.processor.uses.files;

import dev.hueproof.model.solved.SolvedMode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** A file of elements, and what its language says about how they are painted. */
interface Markup {
  String file();

  Document document();

  /** The element's tag, classes and id, as selectors write them. */
  Set<String> names(Element element);

  /** The element that this one is painted in, if it is known. */
  Optional<Element> parent(Element element);

  /** The property that colours the element's own text; empty if it shows none. */
  Optional<String> textProperty(Element element);

  /** Whether the element and all in it need no contrast, being disabled or never shown. */
  boolean isExempt(Element element);

  /** Whether the element may come to show text that the file does not show in it. */
  boolean mayGainText(Element element);

  /** Whether a template or a script computes attributes that bear on the element's look. */
  boolean isComputed(Element element);

  /** Adds what the element's kind, attributes and utility classes set, apart from {@code style}. */
  void addOwn(Element element, Look look, SolvedMode mode, boolean hovered);

  /** Whether the effect of a class is known, though no rule mentions it. */
  boolean knows(Element element, String className);

  /** Whether elements that the file does not show may lie around its own. */
  boolean isPartial();

  /** A token's name as this language writes it. */
  String spell(String token);

  /** The element and those that it is painted in, the nearest first. */
  default List<Element> path(Element element) {
    return Stream.iterate(element, Objects::nonNull, inner -> parent(inner).orElse(null)).toList();
  }

  /** The declarations of the element's {@code style} attribute. */
  default List<Setting> inline(Element element) {
    return element.hasAttr("style")
        ? Stylesheet.inline(file(), line(element, "style"), element.attr("style"))
        : List.of();
  }

  /** A declaration that an attribute stands for. */
  default Setting setting(Element element, String attribute, String property, String value) {
    return new Setting(property, value, false, file(), line(element, attribute));
  }

  /** The line of an attribute, or of the element if it has no such attribute. */
  static int line(Element element, String attribute) {
    int line =
        element.hasAttr(attribute)
            ? element.attributes().sourceRange(attribute).valueRange().start().lineNumber()
            : 0;
    return Math.max(1, line > 0 ? line : element.sourceRange().start().lineNumber());
  }
}
