package dev.hueproof.model.problem;

import dev.hueproof.color.Contrast;
import dev.hueproof.model.problem.FormatFault.Remedy;
import dev.hueproof.model.problem.FormatFault.TranslucentRoles;
import dev.hueproof.model.problem.FormatFault.UnprovenPair;
import dev.hueproof.model.problem.FormatFault.UnprovenPairs;
import dev.hueproof.model.problem.FormatFault.UnusableRoles;
import dev.hueproof.model.problem.FormatFault.WrongType;
import dev.hueproof.text.Quotes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The words for a {@link FormatFault}. */
final class FormatMessages {
  private FormatMessages() {}

  static String of(FormatFault fault) {
    if (fault instanceof UnusableRoles roles) {
      return unusable(roles);
    } else if (fault instanceof TranslucentRoles roles) {
      return "%s has translucent colours in mode %s, which the format does not take. Make %s opaque."
          .formatted(
              theme(roles.theme()),
              Quotes.excerpt(roles.mode()),
              roles.methods().stream()
                  .map(FormatMessages::method)
                  .collect(Collectors.joining(", ")));
    }
    return unproven((UnprovenPairs) fault);
  }

  private static String unusable(UnusableRoles roles) {
    List<String> sentences = new ArrayList<>();
    if (!roles.missing().isEmpty()) {
      sentences.add(
          "%s lacks the roles %s. Declare them, or extend %s."
              .formatted(theme(roles.theme()), String.join(", ", roles.missing()), roles.preset()));
    }
    for (WrongType wrong : roles.mistyped()) {
      sentences.add(
          "the role %s of %s has the type %s. Make it return %s."
              .formatted(wrong.role(), theme(roles.theme()), wrong.actual(), wrong.expected()));
    }
    return String.join("\n", sentences);
  }

  private static String unproven(UnprovenPairs unproven) {
    StringBuilder text =
        new StringBuilder(theme(unproven.theme()) + " does not prove what the format pairs:");
    // Remedies that differ only in their argument make one sentence.
    Map<Remedy, List<String>> arguments = new LinkedHashMap<>();
    for (UnprovenPair pair : unproven.pairs()) {
      text.append("\n  ").append(pair(pair));
      Remedy remedy = pair.remedy();
      arguments
          .computeIfAbsent(
              new Remedy(remedy.change(), remedy.method(), ""), any -> new ArrayList<>())
          .add(remedy.argument());
    }
    arguments.forEach((remedy, all) -> text.append('\n').append(advice(remedy, all)));
    return text.toString();
  }

  private static String pair(UnprovenPair pair) {
    String line =
        "%s as %s in %s is %s:1"
            .formatted(
                pair.roles(),
                pair.usage(),
                Quotes.excerpt(pair.mode()),
                Contrast.format(pair.ratio()));
    return line
        + (pair.ratio() < pair.required()
            ? " and needs " + Contrast.format(pair.required()) + ":1"
            : ", but is not declared")
        + (pair.label().equals(pair.roles()) ? "" : " (its " + pair.label() + ")");
  }

  private static String advice(Remedy remedy, List<String> arguments) {
    String method = method(remedy.method());
    return switch (remedy.change()) {
      case ADD_PARENT ->
          "Add %s to the \"on\" of %s."
              .formatted(
                  arguments.stream()
                      .distinct()
                      .map(Quotes::quote)
                      .collect(Collectors.joining(", ")),
                  method);
      case STATE_USAGE ->
          "Give %s usage = Usage.%s."
              .formatted(method, arguments.contains("TEXT") ? "TEXT" : arguments.get(0));
      case REMOVE_WAIVER -> "Remove the @Waive of " + method + ", and what it excuses.";
      case MAKE_OPAQUE -> "Make " + method + " opaque.";
      case FOLLOW_PRESET -> "Declare " + method + " as " + arguments.get(0) + " does.";
    };
  }

  private static String theme(String name) {
    return "theme " + Quotes.excerpt(name);
  }

  private static String method(String name) {
    return Quotes.excerpt(name) + "()";
  }
}
