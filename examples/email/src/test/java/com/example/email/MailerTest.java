package com.example.email;

import static com.example.email.Fixtures.KEY;
import static com.example.email.Fixtures.refusal;
import static com.google.common.truth.Truth.assertThat;

import jakarta.mail.BodyPart;
import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class MailerTest {
  private static final String QA = "qa@example.com";
  private static final Recipients TEAM =
      Recipients.sign(List.of(QA, "Editors@example.com", "design+test@example.com"), KEY);

  private final Inbox inbox = Inbox.start();
  private final List<String> hooked = new ArrayList<>();
  private Instant now = Instant.EPOCH;
  private final RateLimit limit = new RateLimit(2, Duration.ofMinutes(1), () -> now);
  private final Mailer mailer = mailer(inbox.smtp());

  private Mailer mailer(Smtp server) {
    return new Mailer(
        server,
        "news@example.com",
        KEY,
        limit,
        html -> {
          hooked.add(html);
          return html.replace("{{town}}", "Zürich");
        });
  }

  @AfterEach
  void stop() {
    inbox.close();
  }

  private void assertRefused(Recipients list, String to, String subject, String reason) {
    assertThat(refusal(() -> mailer.send(list, to, subject, "<p>Hello"))).contains(reason);
    assertThat(inbox.messages()).isEmpty();
    assertThat(hooked).isEmpty();
  }

  /**
   * From Node: {@code createHmac("sha256", key).update(JSON.stringify(list.sort())).digest("hex")}.
   */
  @Test
  void signaturesEqualNodes() {
    assertThat(TEAM.signature())
        .isEqualTo("54fd08f1c846ebe4f0723ba5ffaf41bf8bce76e18e17cdf1abc0055510a5cca5");
    assertThat(Recipients.sign(List.of(), KEY).signature())
        .isEqualTo("0dd3257070ee3023e7c788c83326e23d9ec66ecf8c371262e8a4f4c5dd4ccc0f");
    List<String> odd =
        Stream.of("\"a\\\\b/c\"", "büro", "\uff5e", "📬", "\u001f\t\u007f\u2028", "\ud800")
            .map(name -> name + "@example.com")
            .toList();
    assertThat(Recipients.sign(odd, KEY).signature())
        .isEqualTo("3404b8fdb68f475221fdcbb257dbc3d97ab3b238ba5cc6121904a4406f4afb0e");
  }

  @Test
  void theMailHasTextHtmlAndItsPictureAsTheHookLeftThem() throws Exception {
    mailer.send(
        TEAM,
        "qa@EXAMPLE.com",
        "Grüße ☕",
        "<p hidden>x</p><h1>{{town}}</h1><p><a href=\"https://example.com\">Shop</a></p>"
            + "<img src=\"images/hills.png\" alt=\"Hills\">");
    assertThat(inbox.messages()).hasSize(1);
    MimeMessage message = inbox.messages().get(0);
    assertThat(message.getSubject()).isEqualTo("Grüße ☕");
    assertThat(message.getContentType()).startsWith("multipart/alternative");
    Multipart choices = (Multipart) message.getContent();
    assertThat(choices.getBodyPart(0).getContentType()).startsWith("text/plain");
    assertThat(choices.getBodyPart(0).getContent().toString().replace("\r", ""))
        .isEqualTo("Zürich\n\nShop <https://example.com>\n[Hills]\n");
    Multipart related = (Multipart) choices.getBodyPart(1).getContent();
    BodyPart picture = related.getBodyPart(1);
    String id = picture.getHeader("Content-ID")[0].replaceAll("[<>]", "");
    assertThat(related.getBodyPart(0).getContent().toString()).contains("<h1>Zürich</h1>");
    assertThat(related.getBodyPart(0).getContent().toString()).contains("src=\"cid:" + id + "\"");
    assertThat(picture.getInputStream().readAllBytes())
        .isEqualTo(Resources.bytes("images/hills.png"));
  }

  @Test
  void aTamperedListIsRefused() {
    List<String> longer = new ArrayList<>(TEAM.addresses());
    longer.add("other@example.com");
    for (Recipients list :
        List.of(
            new Recipients(longer, TEAM.signature()),
            new Recipients(List.of(QA), TEAM.signature()),
            new Recipients(TEAM.addresses(), TEAM.signature().substring(0, 62)),
            new Recipients(TEAM.addresses(), ""),
            Recipients.sign(TEAM.addresses(), new byte[] {1}))) {
      assertRefused(list, QA, "Hello", "does not match its signature");
    }
  }

  @Test
  void anUnlistedRecipientIsRefused() {
    assertRefused(TEAM, "other@example.com", "Hello", "is not on the list");
    assertRefused(TEAM, "editors@example.com", "Hello", "is not on the list");
  }

  @Test
  void evenASignedEntryMustBeOneAddress() {
    for (String to :
        List.of(QA + ",b@example.com", "all:" + QA + ";", "QA <" + QA + ">", "č@example.com", "")) {
      assertRefused(Recipients.sign(List.of(to), KEY), to, "Hello", "address");
    }
  }

  @Test
  void aLineBreakInAHeaderIsRefused() {
    for (String lineBreak : List.of("\r\n", "\n", "\r", "\u0085", "\u2028", "\0")) {
      String text = QA + lineBreak + "Bcc: other@example.com";
      assertRefused(TEAM, QA, text, "the Subject header has a line break");
      assertRefused(Recipients.sign(List.of(text), KEY), text, "Hi", "the To header has a line");
      assertThat(refusal(() -> new Mailer(inbox.smtp(), text, KEY, limit, html -> html)))
          .contains("the From header has a line break");
    }
  }

  @Test
  void theWindowSlidesAndRefusalsDoNotCount() {
    assertRefused(TEAM, "other@example.com", "Hello", "is not on the list");
    mailer.send(TEAM, QA, "1", "");
    now = now.plusSeconds(40);
    mailer.send(TEAM, QA, "2", "");
    now = now.plusMillis(19_999);
    assertThat(refusal(() -> mailer.send(TEAM, QA, "3", "")))
        .isEqualTo("the limit is 2 test mails in 60 s. Try again in 1 s.");
    now = now.plusMillis(1);
    mailer.send(TEAM, QA, "3", "");
    assertThat(refusal(() -> mailer.send(TEAM, QA, "4", ""))).endsWith("in 40 s.");
    assertThat(inbox.messages()).hasSize(3);
  }

  @Test
  void theHookCanStopAMail() {
    UnaryOperator<String> veto =
        html -> {
          throw new Refusal("not today");
        };
    Mailer stopped = new Mailer(inbox.smtp(), QA, KEY, limit, veto);
    assertThat(refusal(() -> stopped.send(TEAM, QA, "Hello", ""))).isEqualTo("not today");
    assertThat(inbox.messages()).isEmpty();
  }

  @Test
  void aServerThatWantsAPasswordGetsIt() {
    inbox.greenMail().setUser("news@example.com", "news", "right");
    String address = inbox.smtp().toString();
    Mailer wrong = mailer(Smtp.parse(address, "news", "wrong"));
    assertThat(refusal(() -> wrong.send(TEAM, QA, "Hello", ""))).contains("did not take the mail");
    mailer(Smtp.parse(address, "news", "right")).send(TEAM, QA, "Hello", "");
    assertThat(inbox.messages()).hasSize(1);
  }

  /** Reads the settings only: nothing connects. */
  @Test
  void aServerElsewhereMustOfferTls() {
    Smtp remote = Smtp.parse("mail.example.com:587", null, null);
    assertThat(remote.session(QA).getProperty("mail.smtp.starttls.required")).isEqualTo("true");
  }
}
