package dev.hueproof.processor.uses.files;

import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.model.solved.SolvedTheme;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** An HTML page, or a Thymeleaf template of one. */
final class HtmlReader implements Markup {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]");
  private static final Pattern COMPUTED =
      Pattern.compile(
          "(?:th:|data-th-|:|x-bind:|v-bind:|\\[(?:ng)?)(?:class|style|attr|disabled|hidden|utext|aria-disabled).*");
  private static final Set<String> UNSHOWN =
      Set.of("head", "script", "style", "template", "svg", "noscript", "option");
  private static final Set<String> CONTROLS =
      Set.of("button", "input", "select", "textarea", "mark", "dialog");

  /** A stylesheet for plain tags, as Pico's is, leaves the text of these alone. */
  private static final Set<String> UNSTYLED =
      Set.of("div", "span", "section", "main", "header", "footer", "nav", "form", "th:block");

  /** Such a stylesheet may give these a background. */
  private static final Set<String> OFTEN_FILLED =
      Set.of("article", "table", "tr", "td", "th", "code", "kbd", "pre", "samp", "details");

  private static final Map<String, String> HEADINGS =
      Map.of("h1", "32px", "h2", "24px", "h3", "18.72px");

  private final String file;
  private final Document document;
  private final SolvedTheme theme;
  private final Optional<TailwindClasses> tailwind;
  private final boolean isPartial;
  private final boolean hasUnseenStyles;

  /**
   * Takes a page that {@link #parse} has read.
   *
   * @param checked the names of the files that are checked with it
   */
  HtmlReader(
      String file,
      Document document,
      SolvedTheme theme,
      Optional<TailwindClasses> tailwind,
      Set<String> checked) {
    this.file = file;
    this.document = document;
    this.theme = theme;
    this.tailwind = tailwind;
    this.isPartial =
        document.body().sourceRange().isImplicit()
            || document.stream()
                .anyMatch(
                    element ->
                        thymeleaf(element, "fragment") || element.hasAttr("layout:decorate"));
    this.hasUnseenStyles =
        document.select("link[rel=stylesheet]").stream()
            .map(link -> link.attr(link.hasAttr("th:href") ? "th:href" : "href"))
            .map(
                address -> address.replaceFirst("(?i)(?<=\\.css).*", "").replaceFirst(".*[/{]", ""))
            .anyMatch(
                name ->
                    !checked.contains(name)
                        && !name.equals(theme.name() + ".css")
                        && !name.equals("theme.css"));
  }

  static Document parse(String text) {
    return Jsoup.parse(text, Parser.htmlParser().setTrackPosition(true));
  }

  private static boolean thymeleaf(Element element, String attribute) {
    return element.hasAttr("th:" + attribute) || element.hasAttr("data-th-" + attribute);
  }

  @Override
  public String file() {
    return file;
  }

  @Override
  public Document document() {
    return document;
  }

  @Override
  public Set<String> names(Element element) {
    Set<String> names = new LinkedHashSet<>(List.of(element.normalName(), "#" + element.id()));
    element.classNames().forEach(name -> names.add("." + name));
    return names;
  }

  @Override
  public Optional<Element> parent(Element element) {
    // A fragment is painted wherever it is inserted.
    boolean isMoved = thymeleaf(element, "fragment") || element.hasAttr("layout:fragment");
    return Optional.ofNullable(element.parent())
        .filter(parent -> !isMoved && !(parent instanceof Document));
  }

  @Override
  public Optional<String> textProperty(Element element) {
    boolean isField =
        element.is(
            "textarea, select, input:not([type~=(?i)checkbox|radio|range|color|hidden|image])");
    boolean hasText =
        isField
            || thymeleaf(element, "text")
            || thymeleaf(element, "errors")
            || WORD.matcher(element.ownText()).find();
    return hasText ? Optional.of(Setting.COLOR) : Optional.empty();
  }

  @Override
  public boolean isExempt(Element element) {
    Element parent = element.parent();
    return UNSHOWN.contains(element.normalName())
        || Stream.of("disabled", "hidden", "inert").anyMatch(element::hasAttr)
        || Stream.of("aria-disabled", "aria-hidden")
            .anyMatch(name -> element.attr(name).equalsIgnoreCase("true"))
        || element.className().matches("(?s)(?:.*[\\s_-])?disabled(?:\\s.*)?")
        || labelsDisabledControl(element)
        || thymeleaf(element, "replace")
        || thymeleaf(element, "remove")
        || (parent != null
            && Stream.of("text", "utext", "insert", "include")
                .anyMatch(name -> thymeleaf(parent, name)));
  }

  @Override
  public boolean mayGainText(Element element) {
    String tag = element.normalName();
    // An empty element with an id is there for a script to fill.
    boolean isMount =
        element.hasAttr("id")
            && !UNSHOWN.contains(tag)
            && !element.tag().isEmpty()
            && element.childrenSize() == 0
            && textProperty(element).isEmpty();
    return isMount
        || tag.contains("-")
        || element.is("template, noscript, [hidden]")
        || element.hasAttr("layout:fragment")
        || (!UNSHOWN.contains(tag)
            && Stream.of("replace", "insert", "include", "utext")
                .anyMatch(name -> thymeleaf(element, name)));
  }

  @Override
  public boolean isComputed(Element element) {
    return element.attributes().asList().stream()
        .map(Attribute::getKey)
        .anyMatch(COMPUTED.asMatchPredicate());
  }

  private boolean labelsDisabledControl(Element element) {
    if (!element.normalName().equals("label")) {
      return false;
    }
    Element control =
        element.attr("for").isEmpty() ? element : document.getElementById(element.attr("for"));
    return control != null
        && control.stream()
            .anyMatch(each -> each.hasAttr("disabled") || thymeleaf(each, "disabled"));
  }

  @Override
  public void addOwn(Element element, Look look, SolvedMode mode, boolean hovered) {
    String tag = element.normalName();
    Map<String, String> builtIn = new HashMap<>();
    boolean paintsItself =
        CONTROLS.contains(tag) || tag.contains("-") || element.hasAttr("popover");
    if (paintsItself
        || tag.equals("a")
        || tag.equals("font")
        || (hasUnseenStyles && !UNSTYLED.contains(tag))) {
      builtIn.put(Setting.COLOR, Setting.UNKNOWN);
    }
    if (paintsItself
        || element.hasAttr("bgcolor")
        || element.hasAttr("background")
        || (hasUnseenStyles && (OFTEN_FILLED.contains(tag) || element.hasAttr("role")))) {
      builtIn.put(Setting.BACKGROUND, Setting.UNKNOWN);
    }
    if (HEADINGS.containsKey(tag)) {
      builtIn.put("font-size", HEADINGS.get(tag));
    }
    if (tag.matches("h[1-6]|b|strong|th")) {
      builtIn.put("font-weight", "bold");
    }
    if (isComputed(element)) {
      builtIn.put("all", Setting.UNKNOWN);
    }
    builtIn.forEach(
        (property, value) -> look.add(setting(element, "", property, value), Look.BUILT_IN, 0, ""));
    tailwind.ifPresent(
        classes ->
            classes.add(
                element.classNames(), setting(element, "class", "", ""), look, mode, hovered));
  }

  @Override
  public boolean knows(Element element, String className) {
    return tailwind.filter(classes -> classes.knows(className)).isPresent();
  }

  @Override
  public boolean isPartial() {
    return isPartial;
  }

  @Override
  public String spell(String token) {
    return theme.cssName(token);
  }
}
