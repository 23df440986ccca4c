package com.example.email;

import dev.hueproof.theme.ActiveTheme;
import jakarta.mail.MessagingException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Renders the newsletter, reports the CSS that mail clients drop, and sends a test mail. */
public final class Main {
  private static final List<String> TEAM = List.of("editors@example.com", "design@example.com");

  private Main() {}

  public static void main(String[] args) throws MessagingException {
    try {
      run(Options.parse(List.of(args), System.getenv()), System.out);
    } catch (Refusal e) {
      e.getMessage().lines().forEach(line -> System.err.println("error: " + line));
      System.exit(1);
    } catch (IOException e) {
      System.err.println("error: cannot write the output: " + e);
      System.exit(1);
    }
  }

  static void run(Options options, PrintStream log) throws IOException, MessagingException {
    Map<?, ?> content =
        options
            .get("--content")
            .map(Path::of)
            .<Map<?, ?>>map(Json::file)
            .orElseGet(() -> Json.resource("newsletter.json"));
    // Both looks are always made, so a colour that suits only one of them is found now.
    Map<RoasteryMode, Newsletter> rendered = new EnumMap<>(RoasteryMode.class);
    for (RoasteryMode mode : EnumSet.of(RoasteryMode.LIGHT, RoasteryMode.DARK, options.mode())) {
      ActiveTheme theme = ActiveTheme.of(RoasteryTokens.theme(), mode);
      rendered.put(mode, Newsletter.render(content, Blocks.ALL, theme));
    }
    Path out = Path.of(options.get("--out").orElse("target/newsletter")).toAbsolutePath();
    write(rendered, out, log);

    Newsletter chosen = rendered.get(options.mode());
    chosen.warnings().forEach(warning -> log.println("warning: " + warning));
    log.println("\nCSS that mail clients drop:" + (chosen.droppedCss().isEmpty() ? " none" : ""));
    chosen.droppedCss().forEach(finding -> log.println("  " + finding));

    Optional<Smtp> named = options.smtp();
    if (named.isPresent()) {
      send(chosen, named.get(), options, log);
      return;
    }
    try (Inbox inbox = Inbox.start()) {
      send(chosen, inbox.smtp(), options, log);
      try (OutputStream file = Files.newOutputStream(out.resolve("received.eml"))) {
        inbox.messages().get(0).writeTo(file);
      }
      log.println("That is the embedded GreenMail. What it got is in received.eml.");
    }
  }

  private static void write(Map<RoasteryMode, Newsletter> rendered, Path out, PrintStream log)
      throws IOException {
    Files.createDirectories(out.resolve("images"));
    Files.writeString(out.resolve("roastery.css"), RoasteryTokens.theme().css());
    log.println("Rendered to " + out);
    for (var entry : rendered.entrySet()) {
      String suffix = "." + entry.getKey().modeName() + ".html";
      Newsletter newsletter = entry.getValue();
      Files.writeString(out.resolve("web" + suffix), newsletter.web());
      Files.writeString(out.resolve("email" + suffix), newsletter.email());
      for (String picture : Resources.pictures(newsletter.web() + newsletter.email())) {
        Files.write(out.resolve(picture), Resources.bytes(picture));
      }
      log.println("  web" + suffix + ", email" + suffix);
    }
  }

  private static void send(Newsletter newsletter, Smtp server, Options options, PrintStream log) {
    byte[] key = options.key();
    Recipients allowed =
        options
            .get("--recipients")
            .map(file -> Recipients.read(Path.of(file)))
            .orElseGet(() -> Recipients.sign(TEAM, key));
    String to =
        options
            .get("--to")
            .or(() -> allowed.addresses().stream().findFirst())
            .orElseThrow(() -> new Refusal("the list of recipients is empty."));
    String from = options.get("--from").orElse("news@example.com");
    RateLimit limit = new RateLimit(5, Duration.ofMinutes(1), Clock.systemUTC());
    new Mailer(server, from, key, limit, Main::fillMergeTags)
        .send(allowed, to, "[Test] " + newsletter.subject(), newsletter.email());
    log.println("\nSent a test mail to " + to + " through " + server + ".");
  }

  /** A mailing service would fill these in for each reader. */
  private static String fillMergeTags(String html) {
    return html.replace("{{unsubscribe_url}}", "https://example.com/unsubscribe");
  }
}
