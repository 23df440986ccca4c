package dev.hueproof.processor.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/**
 * A file's text, and how it was encoded.
 *
 * @param text without the byte-order mark, and with its line ends as they were
 * @param marks how many byte-order marks came before it; some tools add a second
 */
public record DecodedText(String text, Charset charset, int marks) {
  /** Fifty times the largest file of seven public design systems. */
  public static final int MOST_BYTES = 8 << 20;

  private static final String MARK = "\ufeff";

  /**
   * Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark.
   *
   * @throws BadFileException if it is too large, or in a code page, which it would have to guess
   */
  public static DecodedText read(String name, InputStream in) throws IOException {
    return decode(name, bytes(name, in));
  }

  /**
   * Like {@link #read}, but also accepts a file in a legacy code page. Each byte then becomes one
   * character, which {@link #encode} restores. Use it only where ASCII is all that matters.
   */
  public static DecodedText readAnyCodePage(String name, InputStream in) throws IOException {
    byte[] bytes = bytes(name, in);
    try {
      return decode(name, bytes);
    } catch (BadFileException e) {
      if (!detect(bytes).equals(StandardCharsets.UTF_8)) {
        throw e;
      }
      Charset latin = StandardCharsets.ISO_8859_1;
      return new DecodedText(new String(bytes, latin), latin, 0);
    }
  }

  /**
   * Like {@link #read}, but takes each byte that is not UTF-8 as Windows-1252. The result cannot be
   * written back.
   *
   * @param guessed gets the characters that such bytes became
   */
  static String readWestern(String name, InputStream in, StringBuilder guessed) throws IOException {
    byte[] bytes = bytes(name, in);
    if (!detect(bytes).equals(StandardCharsets.UTF_8)) {
      return decode(name, bytes).text();
    }
    ByteBuffer rest = ByteBuffer.wrap(bytes);
    CharBuffer chars = CharBuffer.allocate(bytes.length);
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    while (decoder.decode(rest, chars, true).isError()) {
      String western = new String(new byte[] {rest.get()}, Charset.forName("windows-1252"));
      chars.put(western);
      if (guessed.indexOf(western) < 0) {
        guessed.append(western);
      }
    }
    return chars.flip().toString().replaceFirst("^" + MARK + "+", "");
  }

  private static byte[] bytes(String name, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MOST_BYTES + 1);
    if (bytes.length > MOST_BYTES) {
      throw new BadFileException(name + " is larger than " + (MOST_BYTES >> 20) + " MB. Split it.");
    }
    return bytes;
  }

  private static DecodedText decode(String name, byte[] bytes) {
    Charset charset = detect(bytes);
    CharBuffer chars = CharBuffer.allocate(bytes.length);
    boolean failed = charset.newDecoder().decode(ByteBuffer.wrap(bytes), chars, true).isError();
    String text = chars.flip().toString();
    if (failed) {
      throw new BadFileException(
          name
              + ":"
              + (text + " ").lines().count()
              + ": this is not "
              + charset
              + " text. Save the file as UTF-8.");
    }
    String body = text.replaceFirst("^" + MARK + "+", "");
    // Counted in bytes, because the UTF-32 decoders swallow the first mark.
    int marks = (bytes.length - body.getBytes(charset).length) / MARK.getBytes(charset).length;
    return new DecodedText(body, charset, marks);
  }

  /** Encodes other text with this file's charset and byte-order marks. */
  public byte[] encode(String other) {
    return (MARK.repeat(marks) + other).getBytes(charset);
  }

  /**
   * Finds the encoding from the byte-order mark. Without a mark, the zero bytes of the first
   * character show it, because every format that we read starts with ASCII.
   */
  private static Charset detect(byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (start.matches("0000....|....0000")) {
      return Charset.forName(start.startsWith("0000") ? "UTF-32BE" : "UTF-32LE");
    }
    if (start.matches("(feff|00..).*")) {
      return StandardCharsets.UTF_16BE;
    }
    return start.matches("(fffe|..00).*") ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
  }
}
