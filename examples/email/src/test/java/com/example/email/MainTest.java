package com.example.email;

import static com.example.email.Fixtures.KEY;
import static com.example.email.Fixtures.SECRET;
import static com.example.email.Fixtures.refusal;
import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  @TempDir Path out;

  private String run(Map<String, String> environment, String... args) throws Exception {
    List<String> all = new ArrayList<>(List.of("--out", out.toString()));
    all.addAll(List.of(args));
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    Main.run(Options.parse(all, environment), new PrintStream(log, true, UTF_8));
    return log.toString(UTF_8);
  }

  @Test
  void byDefaultItRendersReportsAndMailsItself() throws Exception {
    String log = run(Map.of());
    assertThat(log).contains("button.email.liquid: border-radius: 6px (some clients show square");
    assertThat(log).contains("to editors@example.com through 127.0.0.1:");
    assertThat(Files.readString(out.resolve("web.dark.html"))).contains("Guji, Ethiopia");
    assertThat(Files.readString(out.resolve("email.light.html"))).contains("{{unsubscribe_url}}");
    String received = Files.readString(out.resolve("received.eml")).replaceAll("=\\R", "");
    assertThat(received).contains("Subject: [Test] The autumn harvest has landed");
    assertThat(received).contains("Unsubscribe <https://example.com/unsubscribe>");
  }

  @Test
  void aNamedServerGetsMailForASignedList() throws Exception {
    Path list = out.resolve("list.json");
    String json =
        "{\"allowed_emails\": [\"qa@example.com\"],\r\n\"signature\": \"%s\"}"
            .formatted(Recipients.sign(List.of("qa@example.com"), KEY).signature());
    Files.writeString(list, json, StandardCharsets.UTF_16);
    Map<String, String> environment = Map.of("EMAIL_SIGNING_KEY", SECRET);
    try (Inbox inbox = Inbox.start()) {
      String[] args = {"--smtp", inbox.smtp().toString(), "--recipients", list.toString()};
      run(environment, args);
      assertThat(refusal(() -> run(Map.of(), args))).contains("EMAIL_SIGNING_KEY");
      Files.writeString(list, json.replace("qa@", "other@"));
      assertThat(refusal(() -> run(environment, args))).contains("does not match");
      assertThat(inbox.messages()).hasSize(1);
      assertThat(inbox.messages().get(0).getHeader("To", null)).isEqualTo("qa@example.com");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--smpt, x, but got \"--smpt\"",
    "--smtp, 127.0.0.1, HOST:PORT",
    "--mode, night, expected one of light",
    "--content, absent.json, cannot read",
    "--to, other@example.com, is not on the list"
  })
  void aBadOptionIsExplained(String name, String value, String reason) {
    assertThat(refusal(() -> run(Map.of(), name, value))).contains(reason);
  }

  @Test
  void brokenJsonNamesItsLine() {
    assertThat(refusal(() -> Fixtures.json("{'a': 1,\n'a': 2}"))).startsWith("test:2: Duplicate");
  }
}
