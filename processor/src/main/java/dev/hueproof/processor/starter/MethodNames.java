package dev.hueproof.processor.starter;

import dev.hueproof.processor.imports.TokenImporter;
import dev.hueproof.text.Names;
import dev.hueproof.token.ThemeMode;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** Gives each pinned token a method name that Java takes, and that no other token has. */
final class MethodNames {
  /** The generated enum of modes implements the theme, and has these methods already. */
  private static final Set<String> OF_THE_ENUM =
      Stream.concat(
              Stream.of("values", "clone", "finalize"),
              Stream.of(Enum.class, ThemeMode.class)
                  .flatMap(type -> Stream.of(type.getMethods()))
                  .map(Method::getName))
          .collect(Collectors.toSet());

  private final Set<String> imported;
  private final Set<String> given = new HashSet<>();

  MethodNames(Set<String> imported) {
    this.imported = imported;
  }

  /**
   * A method that takes the token's own name if it can, so that errors speak of that name.
   *
   * @param role ends the name if the token has a method already
   */
  String of(String token, String role) {
    String name = token;
    if (given.contains(token) || imported.contains(token + TokenImporter.TWIN)) {
      name = token + "-as-" + role;
      for (int i = 2; given.contains(name) || imported.contains(name); i++) {
        name = token + "-as-" + role + i;
      }
    }
    given.add(name);
    return identifier(name);
  }

  /** An underscore parts the words where a capital would not, as in {@code base_100}. */
  private static String identifier(String kebab) {
    String[] words = kebab.split("-", -1);
    String name = words[0];
    for (int i = 1; i < words.length; i++) {
      String camel = name + Names.words(words[i]);
      boolean readsBack = Names.kebab(camel).equals(Names.kebab(name) + "-" + words[i]);
      name = readsBack ? camel : name + "_" + words[i];
    }
    if (!Character.isJavaIdentifierStart(name.codePointAt(0))) {
      return "_" + name;
    }
    return SourceVersion.isKeyword(name) || OF_THE_ENUM.contains(name) ? name + "_" : name;
  }
}
