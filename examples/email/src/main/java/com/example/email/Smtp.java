package com.example.email;

import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.MimeMessage;
import java.util.List;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A mail server. Any but one on this machine must offer STARTTLS. */
record Smtp(String host, int port, @Nullable String user, @Nullable String password) {
  private static final Pattern ADDRESS = Pattern.compile("([\\w.-]+):(\\d{1,5})");
  private static final String TIMEOUT_MILLIS = "20000";

  static Smtp parse(String address, @Nullable String user, @Nullable String password) {
    Matcher parts = ADDRESS.matcher(address);
    int port = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
    if (port < 1 || port > 65535) {
      throw Field.expected("a mail server as HOST:PORT", address);
    }
    return new Smtp(parts.group(1), port, user, password);
  }

  Session session(String from) {
    String remote =
        String.valueOf(!host.equalsIgnoreCase("localhost") && !host.equals("127.0.0.1"));
    Properties settings = new Properties();
    // Without these two, the greeting and the Message-ID name this machine and its user.
    settings.put("mail.from", from);
    settings.put("mail.smtp.localhost", from.substring(from.lastIndexOf('@') + 1));
    settings.put("mail.smtp.starttls.enable", remote);
    settings.put("mail.smtp.starttls.required", remote);
    settings.put("mail.smtp.ssl.checkserveridentity", "true");
    for (String name : List.of("connectiontimeout", "timeout", "writetimeout")) {
      settings.put("mail.smtp." + name, TIMEOUT_MILLIS);
    }
    return Session.getInstance(settings);
  }

  void deliver(MimeMessage message) throws MessagingException {
    try (Transport transport = message.getSession().getTransport("smtp")) {
      transport.connect(host, port, user, password);
      transport.sendMessage(message, message.getAllRecipients());
    }
  }

  /** Leaves the password out. */
  @Override
  public String toString() {
    return host + ":" + port;
  }
}
