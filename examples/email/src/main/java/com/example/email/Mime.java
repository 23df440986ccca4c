package com.example.email;

import jakarta.activation.DataHandler;
import jakarta.mail.MessagingException;
import jakarta.mail.Multipart;
import jakarta.mail.Part;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMultipart;
import jakarta.mail.util.ByteArrayDataSource;

/** The body of a mail: plain text, or else HTML with the bundled pictures that it shows. */
final class Mime {
  private Mime() {}

  static Multipart body(String html) throws MessagingException {
    MimeMultipart related = new MimeMultipart("related");
    String linked = html;
    for (String picture : Resources.pictures(html)) {
      String id = picture.replace('/', '.') + "@example.com";
      linked = linked.replace("src=\"" + picture + "\"", "src=\"cid:" + id + "\"");
      MimeBodyPart part = new MimeBodyPart();
      part.setDataHandler(
          new DataHandler(new ByteArrayDataSource(Resources.bytes(picture), "image/png")));
      part.setContentID("<" + id + ">");
      part.setDisposition(Part.INLINE);
      related.addBodyPart(part);
    }
    MimeBodyPart rich = text(linked, "html");
    if (related.getCount() > 0) {
      related.addBodyPart(rich, 0);
      rich = new MimeBodyPart();
      rich.setContent(related);
    }
    return new MimeMultipart("alternative", text(PlainText.of(html), "plain"), rich);
  }

  private static MimeBodyPart text(String text, String subtype) throws MessagingException {
    MimeBodyPart part = new MimeBodyPart();
    part.setText(text, "UTF-8", subtype);
    return part;
  }
}
