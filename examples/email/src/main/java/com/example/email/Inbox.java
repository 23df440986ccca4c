package com.example.email;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.internet.MimeMessage;
import java.util.List;

/** A mail server on a free loopback port, which keeps what it gets and passes nothing on. */
record Inbox(GreenMail greenMail) implements AutoCloseable {
  static Inbox start() {
    ServerSetup setup = new ServerSetup(0, "127.0.0.1", ServerSetup.PROTOCOL_SMTP);
    setup.setServerStartupTimeout(30_000);
    GreenMail greenMail = new GreenMail(setup);
    greenMail.start();
    return new Inbox(greenMail);
  }

  Smtp smtp() {
    return new Smtp("127.0.0.1", greenMail.getSmtp().getPort(), null, null);
  }

  List<MimeMessage> messages() {
    return List.of(greenMail.getReceivedMessages());
  }

  @Override
  public void close() {
    greenMail.stop();
  }
}
