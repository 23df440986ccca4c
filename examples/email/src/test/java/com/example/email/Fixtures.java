package com.example.email;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hueproof.theme.ActiveTheme;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.function.Executable;

/** What the tests share. */
final class Fixtures {
  static final ActiveTheme LIGHT = ActiveTheme.of(RoasteryTokens.theme(), RoasteryMode.LIGHT);
  static final ActiveTheme DARK = ActiveTheme.of(RoasteryTokens.theme(), RoasteryMode.DARK);
  static final String SECRET = "a key for the tests, and for nothing else";
  static final byte[] KEY = SECRET.getBytes(UTF_8);

  private Fixtures() {}

  /** Reads JSON that is written with single quotes. */
  static Map<?, ?> json(String text) {
    return Json.parse("test", text.replace('\'', '"').getBytes(UTF_8));
  }

  static Newsletter render(List<Block> kinds, Map<?, ?>... blocks) {
    return Newsletter.render(Map.of("subject", "Hello", "blocks", List.of(blocks)), kinds, LIGHT);
  }

  static String refusal(Executable action) {
    return assertThrows(Refusal.class, action).getMessage();
  }
}
