package dev.hueproof.processor.imports.css;

import dev.hueproof.processor.css.ColorMix;
import dev.hueproof.processor.imports.common.ImportRequest;
import dev.hueproof.processor.imports.common.TokenCandidate;
import dev.hueproof.processor.imports.common.TokenCandidate.Reading;
import dev.hueproof.processor.imports.common.TypeGuesses;
import dev.hueproof.processor.imports.css.Cascade.Winner;
import dev.hueproof.syntax.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns the custom properties of a page into candidates. */
final class CssTokens {
  private final Cascade cascade;
  private final Variables variables;
  private final Channels channels;
  private final String scheme;

  CssTokens(Cascade cascade, Variables variables, Channels channels) {
    this.cascade = cascade;
    this.variables = variables;
    this.channels = channels;
    this.scheme = cascade.scheme();
  }

  /** The properties to which one import gives the value. */
  List<TokenCandidate> of(ImportRequest request) {
    return cascade.winners().values().stream()
        .filter(winner -> winner.rule().request.equals(request))
        .filter(winner -> winner.declaration().property().startsWith("--"))
        .map(this::candidate)
        .toList();
  }

  private TokenCandidate candidate(Winner winner) {
    String property = winner.declaration().property();
    String name = property.substring("--".length());
    List<Reading> readings = new ArrayList<>();
    String fault = variables.fault(winner).orElse("");
    try {
      if (fault.isEmpty()) {
        String referring =
            channels.unwrap(
                variables.referring(winner), used -> variables.valueOf(used, winner.level()));
        // Where the page leaves the scheme open, the theme's mode decides it later.
        String chosen = scheme.isEmpty() ? referring : inScheme(referring);
        readings.addAll(TypeGuesses.of(name, channels.wrap(property, chosen)));
        Optional<String> computed = variables.computed(winner);
        if (computed.isPresent()) {
          // A variable may be one channel of a colour, or an ingredient of a mix.
          String literal = channels.wrap(property, inScheme(computed.get()));
          asColor(literal).ifPresent(readings::add);
          if (chosen.contains("{")) {
            readings.addAll(TypeGuesses.of(name, literal));
          }
        }
      }
    } catch (IllegalArgumentException e) {
      fault = readings.isEmpty() ? String.valueOf(e.getMessage()) : "";
    }
    return new TokenCandidate(name, winner.place(), "", null, readings, fault);
  }

  private String inScheme(String text) {
    return Variables.inScheme(text, scheme.equals(Preferences.DARK));
  }

  private static Optional<Reading> asColor(String literal) {
    try {
      return Optional.of(new Reading(ValueType.COLOR, ColorMix.parse(literal).toRgba().hex()));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }
}
