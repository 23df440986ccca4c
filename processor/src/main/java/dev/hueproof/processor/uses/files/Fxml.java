package dev.hueproof.processor.uses.files;

import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.text.Names;
import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** A JavaFX scene. An element with a capital letter is a node, and any other is a property. */
record Fxml(String file, Document document) implements Markup {
  private static final Pattern LABELED =
      Pattern.compile("Label|Hyperlink|CheckBox|(?:Radio|Toggle)?Button|TextField|PasswordField");

  /** The nodes that paint no background unless they are given one. */
  private static final Pattern CLEAR =
      Pattern.compile(
          "Label|Text|Hyperlink|CheckBox|RadioButton|[HV]Box|TextFlow|Group|(?:Border|Grid|Flow|Tile|Stack|Anchor)?Pane");

  /** The layouts whose children may lie on each other. */
  private static final Pattern FREE = Pattern.compile("Group|(?:Stack|Anchor)?Pane");

  private static final Set<String> PAINTING =
      Set.of(
          "style", "styleClass", "textFill", "fill", "background", "effect", "disable", "opacity");

  /**
   * Reads a scene.
   *
   * @throws BadFileException if it is not well-formed XML, which jsoup would silently repair
   */
  static Fxml parse(String file, String text) {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.newSAXParser().parse(new InputSource(new StringReader(text)), new DefaultHandler());
    } catch (SAXParseException e) {
      throw new BadFileException(file + ":" + e.getLineNumber() + ": " + e.getMessage());
    } catch (SAXException | ParserConfigurationException | IOException e) {
      throw new BadFileException("cannot read " + file + ": " + e.getMessage());
    }
    return new Fxml(file, Jsoup.parse(text, Parser.xmlParser().setTrackPosition(true)));
  }

  private static String type(Element element) {
    return element.tagName().substring(element.tagName().lastIndexOf('.') + 1);
  }

  private static boolean isNode(Element element) {
    return !type(element).isEmpty() && Character.isUpperCase(type(element).charAt(0));
  }

  @Override
  public Set<String> names(Element element) {
    Set<String> names = new LinkedHashSet<>();
    names.add(type(element).toLowerCase(Locale.ROOT));
    names.add("#" + element.attr(element.hasAttr("id") ? "id" : "fx:id"));
    names.add("." + Names.kebab(type(element)));
    if (parent(element).isEmpty()) {
      names.add(".root");
    }
    Pattern.compile("[,\\s]+")
        .splitAsStream(element.attr("styleClass"))
        .filter(name -> !name.isEmpty())
        .forEach(name -> names.add("." + name));
    return names;
  }

  @Override
  public Optional<Element> parent(Element element) {
    for (Element outer : element.parents()) {
      if (isNode(outer)) {
        return Optional.of(outer);
      }
      if (!outer.tagName().matches("children|top|bottom|left|right|center|graphic")) {
        break;
      }
    }
    return Optional.empty();
  }

  @Override
  public Optional<String> textProperty(Element element) {
    String type = type(element);
    if (element.attr("text").isBlank()
        && !type.endsWith("Field")
        && !(element.hasAttr("fx:id") && element.childrenSize() == 0)) {
      return Optional.empty();
    }
    return type.equals("Text")
        ? Optional.of("fill")
        : Optional.of(Setting.COLOR).filter(any -> LABELED.matcher(type).matches());
  }

  @Override
  public boolean isExempt(Element element) {
    return (element.hasAttr("disable") && !element.attr("disable").equalsIgnoreCase("false"))
        || element.attr("visible").equalsIgnoreCase("false")
        || element.attr("contentDisplay").equalsIgnoreCase("GRAPHIC_ONLY");
  }

  @Override
  public boolean mayGainText(Element element) {
    return element.tagName().equals("fx:include")
        || element.attr("visible").equalsIgnoreCase("false")
        || (element.hasAttr("fx:id") && textProperty(element).isEmpty());
  }

  @Override
  public boolean isComputed(Element element) {
    return element.attr("styleClass").startsWith("$");
  }

  @Override
  public void addOwn(Element element, Look look, SolvedMode mode, boolean hovered) {
    Map<String, String> own = new HashMap<>();
    // A node does not inherit the colour of its text. A stylesheet overrides these attributes.
    own.put(Setting.COLOR, literal(element.attr("textFill")));
    own.put("fill", literal(element.attr("fill")));
    if (!CLEAR.matcher(type(element)).matches()) {
      own.put(Setting.BACKGROUND, Setting.UNKNOWN);
    }
    if (element.hasAttr("opacity")) {
      own.put("opacity", element.attr("opacity"));
    }
    if (parent(element).filter(outer -> FREE.matcher(type(outer)).matches()).isPresent()
        && element.siblingElements().stream()
            .anyMatch(
                other ->
                    (isNode(other) || other.tagName().equals("fx:include"))
                        && !LABELED.matcher(type(other)).matches()
                        && !type(other).equals("Text"))) {
      own.put("position", "absolute");
    }
    for (Element property : element.children()) {
      if (PAINTING.contains(property.tagName())) {
        own.put("all", Setting.UNKNOWN);
      } else if (property.tagName().equals("font") && property.childrenSize() > 0) {
        own.put("font-size", property.child(0).attr("size"));
        own.put("font-weight", property.child(0).attr("name").contains("Bold") ? "bold" : "normal");
      }
    }
    if (element.hasAttr("font")) {
      own.put("font-size", Setting.UNKNOWN);
    }
    if (element.attr("style").startsWith("$") || element.attr("style").startsWith("%")) {
      own.put("all", Setting.UNKNOWN);
    }
    own.forEach(
        (property, value) -> look.add(setting(element, "", property, value), Look.BUILT_IN, 0, ""));
  }

  private static String literal(String color) {
    return color.isEmpty() ? Setting.UNKNOWN : color.replaceFirst("^0[xX]", "#");
  }

  @Override
  public boolean knows(Element element, String className) {
    return className.equals("root") || className.equals(Names.kebab(type(element)));
  }

  /** A scene may be put inside another. */
  @Override
  public boolean isPartial() {
    return true;
  }

  @Override
  public String spell(String token) {
    return "-token-" + token;
  }
}
