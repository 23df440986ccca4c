package com.example.email;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;

/** Lets through only URLs that cannot run code. Empty text stands for no URL. */
final class Urls {
  /** A picture among the application's resources, which travels inside the mail. */
  static final Pattern BUNDLED = Pattern.compile("images/[\\w-]+\\.png");

  private Urls() {}

  static String link(String text) {
    return checked(text, List.of("https", "http", "mailto", "tel"));
  }

  static String image(String text) {
    if (!BUNDLED.matcher(text).matches()) {
      return checked(text, List.of("https"));
    }
    if (Urls.class.getResource(text) == null) {
      throw new Refusal("there is no bundled picture " + text + ".");
    }
    return text;
  }

  private static String checked(String text, List<String> schemes) {
    if (text.isEmpty()) {
      return text;
    }
    try {
      URI uri = new URI(text);
      String scheme = Objects.toString(uri.getScheme(), "").toLowerCase(Locale.ROOT);
      if (!schemes.contains(scheme) || (scheme.startsWith("http") && uri.getAuthority() == null)) {
        throw Field.expected("a whole URL with the scheme " + String.join(" or ", schemes), text);
      }
      // These may stand in a URL, but would end a CSS url().
      return uri.toASCIIString().replace("'", "%27").replace("(", "%28").replace(")", "%29");
    } catch (URISyntaxException e) {
      throw new Refusal("not a URL: " + e.getMessage(), e);
    }
  }
}
