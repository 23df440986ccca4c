package com.example.email;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.SecureRandom;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The command line, as pairs of a name and a value, and the secrets in the environment. */
record Options(Map<String, String> given, Map<String, String> environment) {
  private static final String KEY = "EMAIL_SIGNING_KEY";
  private static final List<String> NAMES =
      List.of("--content", "--out", "--mode", "--recipients", "--to", "--from", "--smtp");

  static Options parse(List<String> args, Map<String, String> environment) {
    Map<String, String> given = new HashMap<>();
    for (int i = 0; i < args.size(); i += 2) {
      String name = args.get(i);
      if (!NAMES.contains(name)) {
        throw Field.expected("one of " + String.join(", ", NAMES), name);
      }
      if (i + 1 == args.size() || given.put(name, args.get(i + 1)) != null) {
        throw new Refusal(name + " takes one value.");
      }
    }
    return new Options(given, environment);
  }

  Optional<String> get(String name) {
    return Optional.ofNullable(given.get(name));
  }

  Optional<Smtp> smtp() {
    return get("--smtp")
        .map(at -> Smtp.parse(at, environment.get("SMTP_USER"), environment.get("SMTP_PASSWORD")));
  }

  /** The key of a list from a file. The built-in list gets a new one on each run. */
  byte[] key() {
    if (get("--recipients").isEmpty()) {
      byte[] key = new byte[32];
      new SecureRandom().nextBytes(key);
      return key;
    }
    if (environment.getOrDefault(KEY, "").isEmpty()) {
      throw new Refusal("--recipients needs the key that signed the list, in " + KEY + ".");
    }
    return environment.get(KEY).getBytes(UTF_8);
  }

  RoasteryMode mode() {
    String name = get("--mode").orElse("light");
    List<String> names = Stream.of(RoasteryMode.values()).map(RoasteryMode::modeName).toList();
    return RoasteryMode.values()[names.indexOf(Field.oneOf(names, name))];
  }
}
