package dev.hueproof.processor.imports.css;

import dev.hueproof.processor.css.ColorMix;
import dev.hueproof.processor.imports.common.ImportRequest;
import dev.hueproof.processor.imports.common.TokenCandidate;
import dev.hueproof.processor.imports.common.TokenCandidate.Reading;
import dev.hueproof.processor.imports.common.TypeGuesses;
import dev.hueproof.processor.imports.css.Cascade.Winner;
import dev.hueproof.syntax.ValueParser;
import dev.hueproof.syntax.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns the custom properties of a page into candidates. */
final class CssTokens {
  private final Cascade cascade;
  private final Variables variables;
  private final Channels channels;
  private final References references;
  private final String scheme;

  CssTokens(Cascade cascade, Variables variables, Channels channels, References references) {
    this.references = references;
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
                variables.referring(winner, used -> mayRefer(winner, used)),
                used -> variables.valueOf(used, winner.level()));
        // Where the page leaves the scheme open, the theme's mode decides it later.
        String chosen = scheme.isEmpty() ? referring : inScheme(referring);
        readings.addAll(TypeGuesses.of(name, channels.wrap(property, chosen)));
        Optional<String> computed = variables.computed(winner);
        if (computed.isPresent()) {
          // A variable may be one channel of a colour, or an ingredient of a mix.
          String literal = channels.wrap(property, inScheme(computed.get()));
          boolean asPainted = winner.rule().request.asPainted();
          // The readings above would fit a colour to the gamut. An alias takes its target's value.
          boolean comesFirst = asPainted && !ValueParser.isReference(chosen);
          asColor(literal, asPainted)
              .map(color -> withDarkSide(color, computed.get(), asPainted))
              .ifPresent(color -> readings.add(comesFirst ? 0 : readings.size(), color));
          fault = asPainted ? blendingFault(literal) : "";
          if (chosen.contains("{") && !isOpen(computed.get())) {
            readings.addAll(TypeGuesses.of(name, literal));
          }
        }
      }
    } catch (IllegalArgumentException e) {
      fault = readings.isEmpty() ? String.valueOf(e.getMessage()) : "";
    }
    return new TokenCandidate(name, winner.place(), "", null, readings, fault);
  }

  private boolean mayRefer(Winner winner, String used) {
    String property = winner.declaration().property();
    String value = variables.computed(winner).orElse("");
    // An alias of bare channels may be used in another colour space than they are.
    boolean isOtherColor =
        variables.valueOf(used, winner.level()).equals(Optional.of(value))
            && !channels.function(property, value).equals(channels.function(used, value));
    return !isOtherColor && references.add(property, used);
  }

  /** Whether a value depends on a scheme that the page leaves open. */
  private boolean isOpen(String value) {
    return scheme.isEmpty() && Variables.LIGHT_DARK.matcher(value).find();
  }

  private Reading withDarkSide(Reading light, String value, boolean asPainted) {
    Optional<Reading> dark =
        isOpen(value) ? asColor(Variables.inScheme(value, true), asPainted) : Optional.empty();
    return dark.map(
            side ->
                new Reading(
                    ValueType.COLOR, "light-dark(" + light.text() + ", " + side.text() + ")"))
        .orElse(light);
  }

  private String inScheme(String text) {
    return Variables.inScheme(text, scheme.equals(Preferences.DARK));
  }

  private static Optional<Reading> asColor(String literal, boolean asPainted) {
    return parse(literal)
        .map(color -> asPainted ? color.painted() : color.toRgba())
        .map(color -> new Reading(ValueType.COLOR, color.hex()));
  }

  private static String blendingFault(String literal) {
    return parse(literal).filter(color -> !color.blendsLikeHex()).isEmpty()
        ? ""
        : "it is translucent and outside sRGB. It is read as clipped, but Chromium blends it first";
  }

  private static Optional<ColorMix.Unfitted> parse(String literal) {
    try {
      return Optional.of(ColorMix.parse(literal));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }
}
