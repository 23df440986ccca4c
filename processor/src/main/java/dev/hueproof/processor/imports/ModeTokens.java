package dev.hueproof.processor.imports;

import dev.hueproof.color.Rgba;
import dev.hueproof.define.ExpressionParser;
import dev.hueproof.model.definition.ColorExpression;
import dev.hueproof.model.source.Limits;
import dev.hueproof.processor.imports.ImportedTokens.Cause;
import dev.hueproof.processor.imports.common.TokenCandidate;
import dev.hueproof.processor.imports.common.TokenCandidate.Reading;
import dev.hueproof.syntax.Scope;
import dev.hueproof.syntax.Term;
import dev.hueproof.syntax.ValueParser;
import dev.hueproof.syntax.ValueType;
import dev.hueproof.text.Names;
import dev.hueproof.text.Quotes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/**
 * The tokens of all files in one mode. It follows their references, and accepts for each token the
 * first reading that parses.
 */
final class ModeTokens {
  /**
   * A token that can be represented.
   *
   * @param text the value, with its references changed to the names that the theme will use
   */
  record Accepted(ValueType type, String text, Object value) {}

  /** Why a token cannot be represented. */
  record Fault(Cause cause, String reason) {
    static final Fault NONE = new Fault(Cause.VALUE, "");
  }

  private final Map<String, TokenCandidate> byName = new LinkedHashMap<>();
  private final Map<String, String> prefixes = new HashMap<>();

  /** Names by path and then by import prefix, so that a reference prefers its own import. */
  private final Map<String, Map<String, String>> namesByPath = new HashMap<>();

  private final Map<String, Accepted> accepted = new HashMap<>();
  private final Map<String, Fault> faults = new HashMap<>();
  private final List<String> path = new ArrayList<>();

  /** Replaces an earlier token of the name. */
  void add(String name, String prefix, TokenCandidate candidate) {
    byName.put(name, candidate);
    prefixes.put(name, prefix);
    namesByPath.computeIfAbsent(candidate.path(), any -> new LinkedHashMap<>()).put(prefix, name);
  }

  Map<String, TokenCandidate> candidates() {
    return byName;
  }

  /** Why {@link #accept} gave nothing. */
  Fault fault(String name) {
    return faults.getOrDefault(name, Fault.NONE);
  }

  Optional<Accepted> accept(String name) {
    TokenCandidate candidate = byName.get(name);
    if (candidate == null || accepted.containsKey(name) || faults.containsKey(name)) {
      return Optional.ofNullable(accepted.get(name));
    }
    path.add(name);
    Fault fault =
        candidate.readings().isEmpty() ? new Fault(Cause.VALUE, candidate.fault()) : Fault.NONE;
    for (Reading reading : candidate.readings()) {
      try {
        accepted.put(name, read(reading));
        break;
      } catch (BadReference e) {
        fault = new Fault(e.kind, String.valueOf(e.getMessage()));
      } catch (IllegalArgumentException e) {
        boolean guessed =
            candidate.readings().stream().map(Reading::type).distinct().count() > 2
                && !reading.text().matches("(?is)(#|(rgb|hsl|okl|lab|lch|color)\\S*\\().*");
        if (fault.equals(Fault.NONE)) {
          fault =
              new Fault(
                  Cause.VALUE,
                  guessed
                      ? Quotes.quote(reading.text()) + " is of no type that a token can have"
                      : String.valueOf(e.getMessage()));
        }
      }
    }
    path.remove(path.size() - 1);
    if (!accepted.containsKey(name)) {
      faults.put(name, fault);
    }
    return Optional.ofNullable(accepted.get(name));
  }

  private Accepted read(Reading reading) {
    String text = reading.text();
    for (String reference : Term.references(text)) {
      target(reference);
    }
    Term term =
        reading.type() == null
            ? scope().token(text.substring(1, text.length() - 1).strip())
            : ValueParser.parse(reading.type(), text, scope());
    String named =
        Term.REFERENCE
            .matcher(text)
            .replaceAll(
                found -> Matcher.quoteReplacement("{" + nameOf(found.group(1).strip()) + "}"));
    ValueType type = ValueType.of(term.value());
    // One spelling for a literal colour, so that its letter case changes no output.
    return new Accepted(
        type,
        type == ValueType.COLOR
                && ExpressionParser.parse(named) instanceof ColorExpression.Literal literal
            ? literal.color().hex()
            : named,
        term.value());
  }

  private Scope scope() {
    return new Scope() {
      @Override
      public Term token(String reference) {
        return Term.reference(nameOf(reference), target(reference).value());
      }

      /** Checks the expression and returns a placeholder. The engine works out the colour. */
      @Override
      public Term color(String text) {
        for (ColorExpression part : ExpressionParser.parse(text).parts().toList()) {
          if (part instanceof ColorExpression.Reference reference
              && target(reference.name()).type() != ValueType.COLOR) {
            throw new IllegalArgumentException(reference.name() + " is not a colour");
          }
        }
        return Term.of(Rgba.BLACK);
      }

      @Override
      public double step() {
        return Scope.NONE.step();
      }
    };
  }

  /** Style Dictionary ends a path in {@code .value}, and people leave out {@code .$root}. */
  private String nameOf(String reference) {
    return Stream.of(
            reference,
            reference.replaceFirst("\\.\\$?value$", ""),
            reference + ".$root",
            reference.replace('-', '.'))
        .map(namesByPath::get)
        .filter(Objects::nonNull)
        .findFirst()
        .map(
            names ->
                names.getOrDefault(
                    prefixes.get(path.get(path.size() - 1)), names.values().iterator().next()))
        .orElse(Names.kebab(reference));
  }

  private Accepted target(String reference) {
    String name = nameOf(reference);
    if (path.contains(name)) {
      throw new BadReference(
          Cause.CYCLE,
          String.join(" -> ", path.subList(path.indexOf(name), path.size()))
              + " -> "
              + name
              + " is a cycle");
    }
    if (path.size() >= Limits.REFERENCE_DEPTH) {
      throw new BadReference(
          Cause.VALUE, "it is more than " + Limits.REFERENCE_DEPTH + " references deep");
    }
    return accept(name).orElseThrow(() -> refusal(reference, name));
  }

  private BadReference refusal(String reference, String name) {
    if (fault(name).cause == Cause.CYCLE) {
      return new BadReference(Cause.CYCLE, fault(name).reason);
    }
    return byName.containsKey(name)
        ? new BadReference(Cause.SKIPPED_TARGET, "it refers to " + reference + ", which is skipped")
        : new BadReference(Cause.VALUE, "it refers to " + reference + ", which is not there");
  }

  /** A broken reference. It is reported in preference to a reading of the wrong type. */
  private static final class BadReference extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final Cause kind;

    BadReference(Cause kind, String message) {
      super(message);
      this.kind = kind;
    }
  }
}
