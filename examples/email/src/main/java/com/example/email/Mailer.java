package com.example.email;

import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Sends test mails, only to those on a signed list. */
final class Mailer {
  private static final Pattern BREAK = Pattern.compile("\\R|[\\p{Cc}&&[^\t]]");

  private final Smtp server;
  private final InternetAddress from;
  private final byte[] key;
  private final RateLimit limit;
  private final UnaryOperator<String> beforeSend;

  /**
   * @param beforeSend gets the HTML of a mail that passed every check, and returns what to send; it
   *     stops the mail by throwing
   */
  Mailer(Smtp server, String from, byte[] key, RateLimit limit, UnaryOperator<String> beforeSend) {
    this.server = server;
    this.from = address("From", from);
    this.key = key.clone();
    this.limit = limit;
    this.beforeSend = beforeSend;
  }

  /**
   * @throws Refusal if a check fails, in which case the server is not contacted, or if it does not
   *     take the mail
   */
  void send(Recipients allowed, String to, String subject, String html) {
    InternetAddress recipient = address("To", to);
    requireOneLine("Subject", subject);
    allowed.admit(to, key);
    limit.take();
    try {
      MimeMessage message = new MimeMessage(server.session(from.getAddress()));
      message.setFrom(from);
      message.setRecipient(Message.RecipientType.TO, recipient);
      message.setSubject(subject, "UTF-8");
      message.setContent(Mime.body(beforeSend.apply(html)));
      message.saveChanges();
      server.deliver(message);
    } catch (MessagingException e) {
      throw new Refusal(server + " did not take the mail: " + e.getMessage(), e);
    }
  }

  private static InternetAddress address(String header, String text) {
    requireOneLine(header, text);
    try {
      InternetAddress address = new InternetAddress(text, true);
      // Plain SMTP sends one byte of each character, which would make this another address.
      boolean ascii = text.chars().allMatch(c -> c < 128);
      if (!ascii || address.isGroup() || !address.getAddress().equals(text)) {
        throw Field.expected("one bare ASCII address in " + header, text);
      }
      return address;
    } catch (AddressException e) {
      throw new Refusal(header + " is not one address: " + e.getMessage() + " in " + text, e);
    }
  }

  private static void requireOneLine(String header, String text) {
    if (BREAK.matcher(text).find()) {
      throw new Refusal("the " + header + " header has a line break or a control character.");
    }
  }
}
