package dev.hueproof.processor.imports.desktop;

import dev.hueproof.processor.css.CssDeclaration;
import dev.hueproof.processor.css.CssMask;
import dev.hueproof.processor.css.CssParser;
import dev.hueproof.processor.files.LineIndex;
import dev.hueproof.processor.files.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A JavaFX stylesheet.
 *
 * @param definitions the declarations that define a looked-up value
 * @param styles those that set a property of a node, such as {@code -fx-padding}
 * @param imports the places of its {@code @import} rules
 */
record FxSheet(List<Declared> definitions, List<Declared> styles, List<String> imports) {
  private static final String OWN_NAME = "-(?!-|(?:webkit|moz|ms|o|khtml|epub|apple)-)\\p{L}";
  private static final Pattern MAY_BE_FX = Pattern.compile("(?i)[{;\\s/]" + OWN_NAME + "|\\.root");
  private static final Pattern OWN_PROPERTY = Pattern.compile("(?is)" + OWN_NAME + ".*");
  private static final Pattern IMPORT = Pattern.compile("(?i)@import\\b");
  private static final Pattern PAINT =
      Pattern.compile("(?s)(?:#|-\\p{L}|(?:rgba?|hs[bl]a?|derive|ladder|\\w+-gradient)\\s*\\().*");

  /** The properties of nodes whose values are colours, or look like them. */
  private static final Pattern PAINTED_PROPERTY =
      Pattern.compile(
          "-fx-(?:(?:background|border)-color|stroke|fill|(?:text|prompt-text|highlight"
              + "|highlight-text|tick-label|selection)-fill|effect|font.*)");

  /** Its name and value are in lower case, since JavaFX looks colours up in any case. */
  record Declared(
      String name,
      String value,
      String selector,
      List<FxScope> scopes,
      boolean important,
      String place) {
    /** What the token is called. */
    String path() {
      return name.replaceFirst("^-", "");
    }
  }

  /** Empty unless the file has JavaFX's properties or looked-up colours, and no custom property. */
  static Optional<FxSheet> parse(TextFile file) {
    if (!file.path().toLowerCase(Locale.ROOT).endsWith(".css")
        || !MAY_BE_FX.matcher(file.text()).find()) {
      return Optional.empty();
    }
    String code = CssMask.of(file.text(), true);
    List<CssDeclaration> declarations = CssParser.parse(file.path(), withoutComments(file, code));
    if (declarations.stream().anyMatch(each -> each.property().startsWith("--"))
        || declarations.stream().noneMatch(FxSheet::isOnlyInJavaFx)) {
      return Optional.empty();
    }
    Set<String> names =
        declarations.stream().map(each -> lower(each.property())).collect(Collectors.toSet());
    List<Declared> definitions = new ArrayList<>();
    List<Declared> styles = new ArrayList<>();
    for (CssDeclaration each : declarations) {
      Declared declared =
          new Declared(
              lower(each.property()),
              lower(each.value()),
              String.join(" ", each.context()),
              FxScope.of(each.context()),
              each.important(),
              file.path() + ":" + each.line());
      (defines(declared, names) ? definitions : styles).add(declared);
    }
    LineIndex lines = new LineIndex(code);
    List<String> imports =
        IMPORT.matcher(code).results().map(at -> file.path() + ":" + lines.at(at.start())).toList();
    return Optional.of(new FxSheet(definitions, styles, imports));
  }

  private static boolean isOnlyInJavaFx(CssDeclaration declaration) {
    // On the web, only a property with "color" or a hyphen in its name takes a colour.
    boolean isPlainLookup =
        declaration.context().equals(List.of(".root"))
            && !lower(declaration.property())
                .matches("color|background|border|outline|fill|stroke|.*-.*")
            && FxLookups.literal(lower(declaration.value())).isPresent();
    return isPlainLookup || OWN_PROPERTY.matcher(declaration.property()).matches();
  }

  private static boolean defines(Declared declared, Set<String> names) {
    String value = declared.value();
    boolean isPaint =
        PAINT.matcher(value).matches()
            || FxLookups.literal(value).isPresent()
            || names.contains(value);
    boolean isOwn = declared.name().startsWith("-") && !declared.name().startsWith("-fx-");
    return (isPaint || isOwn) && !PAINTED_PROPERTY.matcher(declared.name()).matches();
  }

  /** JavaFX also takes {@code //} for a comment, which the parser does not. */
  private static String withoutComments(TextFile file, String code) {
    char[] text = file.text().toCharArray();
    for (int i = 0; i < text.length; i++) {
      text[i] = code.charAt(i) == ' ' ? ' ' : text[i];
    }
    return new String(text);
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
