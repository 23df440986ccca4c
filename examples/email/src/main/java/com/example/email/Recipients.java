package com.example.email;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * Who may get a test mail. A server signs the list, so a client can carry it but not change it.
 *
 * @param signature HMAC-SHA256 in hex, over what {@code JSON.stringify} gives for the sorted list
 */
record Recipients(List<String> addresses, String signature) {
  private static final String HMAC = "HmacSHA256";

  Recipients {
    addresses = List.copyOf(addresses);
  }

  static Recipients sign(List<String> addresses, byte[] key) {
    // Java and JavaScript both sort strings by UTF-16 code unit.
    String json =
        addresses.stream()
            .sorted()
            .map(Recipients::quote)
            .collect(Collectors.joining(",", "[", "]"));
    try {
      Mac mac = Mac.getInstance(HMAC);
      mac.init(new SecretKeySpec(key, HMAC));
      return new Recipients(addresses, HexFormat.of().formatHex(mac.doFinal(json.getBytes(UTF_8))));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every JDK has " + HMAC, e);
    }
  }

  static Recipients read(Path file) {
    Map<?, ?> json = Json.file(file);
    if (json.get("allowed_emails") instanceof List<?> list
        && list.stream().allMatch(String.class::isInstance)
        && json.get("signature") instanceof String signature) {
      return new Recipients(list.stream().map(String.class::cast).toList(), signature);
    }
    throw new Refusal(file + ": expected allowed_emails, a list of strings, and a signature.");
  }

  /**
   * @throws Refusal unless the list is as it was signed, and holds the address
   */
  void admit(String address, byte[] key) {
    byte[] expected = sign(addresses, key).signature.getBytes(UTF_8);
    // This takes the same time wherever the two differ.
    if (!MessageDigest.isEqual(expected, signature.toLowerCase(Locale.ROOT).getBytes(UTF_8))) {
      throw new Refusal("the list of recipients does not match its signature.");
    }
    if (addresses.stream().map(Recipients::mailbox).noneMatch(mailbox(address)::equals)) {
      throw new Refusal(address + " is not on the list of recipients.");
    }
  }

  /** A domain has no letter case, but the part before it may. */
  private static String mailbox(String address) {
    int at = address.lastIndexOf('@') + 1;
    return address.substring(0, at) + address.substring(at).toLowerCase(Locale.ROOT);
  }

  /** Jackson's escapes differ from JavaScript's in letter case and for a lone surrogate. */
  private static String quote(String text) {
    return text.codePoints()
        .mapToObj(Recipients::escape)
        .collect(Collectors.joining("", "\"", "\""));
  }

  private static String escape(int point) {
    int named = "\"\\\b\f\n\r\t".indexOf(point);
    if (named >= 0) {
      return "\\" + "\"\\bfnrt".charAt(named);
    }
    return point < ' ' || Character.getType(point) == Character.SURROGATE
        ? "\\u" + HexFormat.of().toHexDigits((char) point)
        : Character.toString(point);
  }
}
