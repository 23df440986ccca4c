package dev.hueproof.processor.imports.css;

import dev.hueproof.model.source.Limits;
import dev.hueproof.processor.css.CssDeclaration;
import dev.hueproof.processor.css.CssItem;
import dev.hueproof.processor.css.CssItem.Block;
import dev.hueproof.processor.css.CssItem.Statement;
import dev.hueproof.processor.css.CssMask;
import dev.hueproof.processor.css.CssParser;
import dev.hueproof.processor.css.Selector;
import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.files.TextFile;
import dev.hueproof.processor.imports.common.ImportRequest;
import dev.hueproof.processor.imports.css.CssScopes.Scope;
import dev.hueproof.text.CssText;
import dev.hueproof.text.Quotes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What bears on custom properties in one imported stylesheet, and in those that it imports. */
final class Sheet {
  static final String COLOR_SCHEME = "color-scheme";

  private static final int MOST_IMPORTS = 1000;
  private static final Pattern IMPORT =
      Pattern.compile(
          "(?i)@import ?(?:url\\( ?)?(?:\"([^\"]*)\"|'([^']*)'|([^ )]+))(?: ?\\))? ?"
              + "(layer(?:\\( ?([^ )]*) ?\\)|\\b))? ?(.*)");

  /** What a theme's class may set besides its custom properties. */
  private static final Pattern PAINT =
      Pattern.compile("(?i)(?:[a-z-]*color|background|font|transition|-webkit-font).*|fill|stroke");

  /**
   * An {@code @property}.
   *
   * @param isTyped whether its syntax is other than a star
   * @param rule holds the initial value, if there is one
   */
  record Registration(String property, boolean inherits, boolean isTyped, StyleRule rule) {}

  final ImportRequest request;
  final List<StyleRule> rules = new ArrayList<>();
  final List<Registration> registrations = new ArrayList<>();

  /** Each mention of a layer, in order. */
  final List<Scope> layers = new ArrayList<>();

  /** The declarations that use a variable, whatever they set. */
  final List<CssDeclaration> uses = new ArrayList<>();

  /** The classes of the elements that some rule lays out. They belong to components. */
  final Set<String> laidOut = new HashSet<>();

  /** The addresses of the imports that were not followed, and that the user can do without. */
  final List<String> exceptedImports = new ArrayList<>();

  /** The at-rules that were not read, and why. */
  final List<String> notes = new ArrayList<>();

  private final String id;
  private final Deque<String> open = new ArrayDeque<>();
  private int imports;
  private int anonymous;

  /**
   * Reads a stylesheet.
   *
   * @param id tells its anonymous layers from those of other sheets
   * @throws BadFileException if it, or a file that it imports, is not CSS
   */
  Sheet(ImportRequest request, String id) {
    this.request = request;
    this.id = id;
    read(request.file(), Scope.TOP);
  }

  private void read(TextFile file, Scope scope) {
    open.push(file.path());
    boolean mayImport = true;
    for (CssItem item : CssParser.tree(file.path(), file.text())) {
      Matcher found = IMPORT.matcher(item instanceof Statement statement ? statement.text() : "");
      if (item instanceof Statement statement && found.matches()) {
        follow(file, found, statement.line(), mayImport, scope);
      } else {
        mayImport &= !(item instanceof Block);
        add(file.path(), List.of(item), scope);
      }
    }
    open.pop();
  }

  private void follow(TextFile from, Matcher found, int line, boolean mayImport, Scope outer) {
    String address =
        Stream.of(1, 2, 3).map(found::group).filter(Objects::nonNull).findFirst().orElseThrow();
    String place = from.path() + ":" + line;

    if (!mayImport) {
      notRead(address, place, "browsers ignore an @import after a rule.");
      return;
    }

    Optional<TextFile> file = find(from, address, place);
    if (++imports > MOST_IMPORTS || open.size() > Limits.NESTING) {
      throw new BadFileException(place + ": @import leads too deep, or to too many files.");
    }
    Scope scope = conditioned(outer, found.group(6));
    if (found.group(4) != null) {
      scope = layer(scope, Objects.toString(found.group(5), ""));
    }
    // A browser skips a file that is already being imported.
    if (file.isPresent() && !open.contains(file.get().path())) {
      read(file.get(), scope);
    }
  }

  private Optional<TextFile> find(TextFile from, String address, String place) {
    String folder = from.path().substring(0, from.path().lastIndexOf('/') + 1);
    String path = CssText.unescape(address).replaceFirst("[?#].*", "").replace("%20", " ");
    try {
      Optional<TextFile> file = TextFile.find(from.root(), folder, path);
      if (file.isEmpty()) {
        notRead(address, place, "it is no file under the import's root, and nothing is fetched.");
      }
      return file;
    } catch (BadFileException e) {
      notRead(address, place, String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  private void notRead(String address, String place, String cause) {
    if (request.except().contains(address)) {
      exceptedImports.add(address);
    } else {
      notes.add(
          place
              + ": @import "
              + Quotes.quote(address)
              + " is not read: "
              + cause
              + " If it has no tokens that you need, list it in except.");
    }
  }

  /** Applies what follows an import's address and layer. */
  private static Scope conditioned(Scope outer, String conditions) {
    Scope scope = outer;
    String media = conditions;
    if (media.toLowerCase(Locale.ROOT).startsWith("supports(")) {
      int end = Variables.closing(CssMask.of(media, false), "supports(".length());
      scope = CssScopes.inside(scope, "@supports " + media.substring("supports".length(), end + 1));
      media = media.substring(end + 1);
    }
    // These are Tailwind's options, and no media queries.
    media = media.replaceAll("\\b(?:source|theme)\\([^)]*\\)", "");
    return media.isBlank() ? scope : CssScopes.inside(scope, "@media " + media.strip());
  }

  private Scope layer(Scope outer, String name) {
    Scope scope =
        outer.inLayer(
            name.isBlank()
                ? List.of(id + " " + anonymous++)
                : List.of(name.strip().split("\\.", -1)));
    // A rule that browsers drop declares no layer.
    if (outer.selector().isEmpty() || !outer.selectors().isEmpty()) {
      layers.add(scope);
    }
    return scope;
  }

  private void add(String file, List<CssItem> items, Scope scope) {
    List<CssDeclaration> run = new ArrayList<>();
    boolean laysOut = false;
    for (CssItem item : items) {
      if (item instanceof CssDeclaration declaration) {
        String property = declaration.property();
        if (property.startsWith("--") || property.equalsIgnoreCase(COLOR_SCHEME)) {
          run.add(declaration);
        } else {
          laysOut = laysOut || !PAINT.matcher(property).matches();
        }
        if (declaration.value().contains("--")) {
          uses.add(declaration);
        }
      } else if (item instanceof Block block) {
        endRun(file, scope, run);
        addBlock(file, block, scope);
      } else if (item instanceof Statement statement && CssScopes.isLayer(statement.text())) {
        for (String name : statement.text().substring("@layer".length()).split(",", -1)) {
          layer(scope, name);
        }
      } else if (item instanceof Statement statement
          && IMPORT.matcher(statement.text()).matches()) {
        notes.add(file + ":" + statement.line() + ": browsers ignore an @import inside a block.");
      }
    }
    endRun(file, scope, run);
    if (laysOut) {
      CssMask.splitAtCommas(scope.selector()).forEach(each -> noteLaidOut(Selector.parse(each)));
    }
  }

  private void noteLaidOut(Selector selector) {
    for (String part : selector.subject().parts()) {
      if (part.startsWith(".")) {
        laidOut.add(part.substring(1));
      } else if (part.endsWith(")") && (part.startsWith(":is(") || part.startsWith(":where("))) {
        Selector.arguments(part).forEach(this::noteLaidOut);
      }
    }
  }

  private void endRun(String file, Scope scope, List<CssDeclaration> run) {
    if (!run.isEmpty()) {
      rules.add(new StyleRule(request, file, scope, run));
      run.clear();
    }
  }

  private void addBlock(String file, Block block, Scope outer) {
    String prelude = block.prelude();
    if (CssScopes.isLayer(prelude)) {
      add(file, block.items(), layer(outer, prelude.substring("@layer".length())));
    } else if (prelude.toLowerCase(Locale.ROOT).startsWith("@property --")) {
      register(file, block, outer);
    } else {
      add(file, block.items(), CssScopes.inside(outer, prelude));
    }
  }

  private void register(String file, Block block, Scope scope) {
    String property = CssText.unescape(block.prelude().substring("@property ".length()));
    Map<String, String> descriptors = new HashMap<>();
    for (CssItem item : block.items()) {
      if (item instanceof CssDeclaration each) {
        descriptors.put(each.property().toLowerCase(Locale.ROOT), each.value());
      }
    }
    String initial = descriptors.get("initial-value");
    String inherits = descriptors.getOrDefault("inherits", "").toLowerCase(Locale.ROOT);
    String syntax = descriptors.getOrDefault("syntax", "");
    boolean isTyped = !syntax.matches("[\"'] ?\\* ?[\"']");
    boolean isValid =
        inherits.matches("true|false")
            && syntax.matches("[\"'].+[\"']")
            && (initial != null || !isTyped);
    if (!isValid) {
      notes.add(
          "%s:%s: browsers ignore %s, as it lacks syntax, inherits or initial-value."
              .formatted(file, block.line(), block.prelude()));
      return;
    }
    List<CssDeclaration> value =
        initial == null
            ? List.of()
            : List.of(
                new CssDeclaration(
                    List.of(block.prelude()), property, initial, false, block.line(), 0, 0));
    registrations.add(
        new Registration(
            property,
            inherits.equals("true"),
            isTyped,
            new StyleRule(request, file, scope, value)));
  }
}
