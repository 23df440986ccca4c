package dev.hueproof.processor.css;

import dev.hueproof.text.CssText;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A selector with no commas, split into compounds such as {@code a.button:hover}.
 *
 * @param compounds the outermost first. The last is the subject, which the rule styles
 */
public record Selector(List<Compound> compounds, int specificity) {
  public static final int CLASS_WEIGHT = 1 << 10;

  /** An escape or a string, in which no character has its usual meaning. */
  private static final Pattern LITERAL =
      Pattern.compile("\\\\(?:\\p{XDigit}{1,6} ?|.)|([\"'])(?:\\\\.|(?!\\1).)*+\\1");

  private static final Pattern QUOTED_WORD = Pattern.compile("= ?([\"'])([\\w-]++)\\1(?=[ \\]])");
  private static final Set<String> ROOTS = Set.of(":root", "html", "body", ":host", ".root");
  private static final Set<String> OLD_PSEUDO_ELEMENTS =
      Set.of(":before", ":after", ":first-line", ":first-letter");

  /** Simple selectors for one element, and the combinator that stands before them. */
  public record Compound(char combinator, Set<String> parts) {
    public boolean isRoot() {
      return ROOTS.containsAll(parts);
    }

    public String pseudoElement() {
      for (String part : parts) {
        if (part.startsWith("::")) {
          return part;
        }
      }
      return "";
    }

    /** Whether every element that the other matches is matched by this too. */
    public boolean covers(Compound other) {
      for (String part : parts) {
        if (!other.implies(part)) {
          return false;
        }
      }
      return pseudoElement().equals(other.pseudoElement());
    }

    private boolean implies(String part) {
      return parts.contains(part)
          || switch (part) {
            case ":hover" -> parts.contains(":active") || parts.contains(":pressed");
            case ":focus", ":focus-within" ->
                parts.contains(":focus") || parts.contains(":focus-visible");
            default -> part.endsWith(")") && impliesFunction(part);
          };
    }

    /** A {@code :not()} is taken to hold unless this names what it excludes. */
    private boolean impliesFunction(String part) {
      boolean named =
          arguments(part).stream()
              .anyMatch(inner -> inner.compounds().size() == 1 && inner.subject().covers(this));
      return part.startsWith(":not(")
          ? !named
          : named && (part.startsWith(":is(") || part.startsWith(":where("));
    }

    /** Its tag, classes and id. */
    public List<String> names() {
      return parts.stream().filter(part -> ":[".indexOf(part.charAt(0)) < 0).toList();
    }
  }

  /** Reads any text whose brackets are in pairs, and does not judge whether it is valid. */
  public static Selector parse(String text) {
    List<Compound> compounds = new ArrayList<>();
    Set<String> parts = null;
    char combinator = ' ';
    int specificity = 0;
    for (int at = 0; at < text.length(); ) {
      char c = text.charAt(at);
      if (" >+~".indexOf(c) >= 0) {
        combinator = c == ' ' ? combinator : c;
        parts = null;
        at++;
        continue;
      }
      if (parts == null) {
        parts = new LinkedHashSet<>();
        compounds.add(new Compound(combinator, parts));
        combinator = ' ';
      }
      int end = endOfPart(text, at);
      if (c != '*') {
        String part = normalize(text.substring(at, end));
        parts.add(part);
        specificity += weight(part);
      }
      at = end;
    }
    return new Selector(
        compounds.isEmpty() ? List.of(new Compound(' ', Set.of())) : compounds, specificity);
  }

  private static int endOfPart(String text, int start) {
    int depth = 0;
    for (int at = text.startsWith("::", start) ? start + 2 : start; at < text.length(); at++) {
      char c = text.charAt(at);
      if (depth == 0 && at > start && " >+~.#:[".indexOf(c) >= 0) {
        return at;
      }
      if (c == '\\' || c == '"' || c == '\'') {
        Matcher literal = LITERAL.matcher(text).region(at, text.length());
        at = literal.lookingAt() ? literal.end() - 1 : at;
      }
      depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
    }
    return text.length();
  }

  private static String normalize(String part) {
    if (part.startsWith(".") || part.startsWith("#")) {
      return CssText.unescape(part);
    }
    if (part.startsWith("[")) {
      return withoutNeedlessQuotes(part);
    }
    int open = part.contains("(") ? part.indexOf('(') : part.length();
    String lower =
        part.substring(0, open).toLowerCase(Locale.ROOT)
            + withoutNeedlessQuotes(part.substring(open));
    return OLD_PSEUDO_ELEMENTS.contains(lower) ? ":" + lower : lower;
  }

  private static String withoutNeedlessQuotes(String text) {
    return text.contains("=") ? QUOTED_WORD.matcher(text).replaceAll("=$2") : text;
  }

  private static int weight(String part) {
    if (part.startsWith(":where(")) {
      return 0;
    }
    if (part.endsWith(")") && Stream.of(":is(", ":not(", ":has(").anyMatch(part::startsWith)) {
      return heaviestArgument(part);
    }
    if (part.endsWith(")") && part.startsWith(":host")) {
      return CLASS_WEIGHT + heaviestArgument(part);
    }
    return switch (part.charAt(0)) {
      case '#' -> CLASS_WEIGHT * CLASS_WEIGHT;
      case '.', '[', ':' -> part.startsWith("::") ? 1 : CLASS_WEIGHT;
      default -> 1;
    };
  }

  /** An argument with a pseudo-element is invalid there, and does not count. */
  private static int heaviestArgument(String function) {
    return arguments(function).stream()
        .filter(each -> each.subject().pseudoElement().isEmpty())
        .mapToInt(Selector::specificity)
        .max()
        .orElse(0);
  }

  /** The selectors in a part such as {@code :is(a, b)}. */
  public static List<Selector> arguments(String function) {
    String inside = function.substring(function.indexOf('(') + 1, function.length() - 1);
    return CssMask.splitAtCommas(inside).stream().map(Selector::parse).toList();
  }

  public Compound subject() {
    return compounds.get(compounds.size() - 1);
  }

  public boolean isRoot() {
    return compounds.stream().allMatch(Compound::isRoot);
  }

  /** The selector of the element around the subject, if this names one. */
  public Optional<Selector> ancestor() {
    return compounds.size() > 1 && " >".indexOf(subject().combinator()) >= 0
        ? Optional.of(new Selector(compounds.subList(0, compounds.size() - 1), specificity))
        : Optional.empty();
  }

  /** Whether every element that the other matches is matched by this too. */
  public boolean covers(Selector other) {
    return covers(compounds.size() - 1, other, other.compounds.size() - 1);
  }

  private boolean covers(int own, Selector other, int theirs) {
    Compound compound = compounds.get(own);
    if (theirs < 0 || !compound.covers(other.compounds.get(theirs))) {
      return false;
    }
    if (own == 0) {
      return true;
    }
    if (compound.combinator() != ' ') {
      return compound.combinator() == other.compounds.get(theirs).combinator()
          && covers(own - 1, other, theirs - 1);
    }
    for (int at = theirs - 1; at >= 0; at--) {
      boolean isAncestor = " >".indexOf(other.compounds.get(at + 1).combinator()) >= 0;
      if (isAncestor && compounds.get(own - 1).covers(other.compounds.get(at))) {
        return covers(own - 1, other, at);
      }
    }
    return false;
  }
}
