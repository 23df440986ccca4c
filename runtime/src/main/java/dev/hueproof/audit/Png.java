package dev.hueproof.audit;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Writes a PNG file. ImageIO would make JavaFX applications depend on {@code java.desktop}. */
final class Png {
  private static final long SIGNATURE = 0x89504e470d0a1a0aL;
  private static final byte BITS_PER_CHANNEL = 8;
  private static final byte RGBA = 6;
  private static final byte NO_FILTER = 0;
  private static final int HEADER_SIZE = 13;

  private Png() {}

  static byte[] of(int width, int height, int[] argb) {
    ByteBuffer rows = ByteBuffer.allocate(height * (1 + 4 * width));
    for (int i = 0; i < argb.length; i++) {
      if (i % width == 0) {
        rows.put(NO_FILTER);
      }
      rows.putInt(Integer.rotateLeft(argb[i], 8));
    }
    ByteBuffer header = ByteBuffer.allocate(HEADER_SIZE);
    header.putInt(width).putInt(height).put(BITS_PER_CHANNEL).put(RGBA);

    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(ByteBuffer.allocate(Long.BYTES).putLong(SIGNATURE).array());
    file.writeBytes(chunk("IHDR", header.array()));
    file.writeBytes(chunk("IDAT", deflate(rows.array())));
    file.writeBytes(chunk("IEND", new byte[0]));
    return file.toByteArray();
  }

  private static byte[] chunk(String type, byte[] data) {
    CRC32 check = new CRC32();
    check.update(type.getBytes(US_ASCII));
    check.update(data);
    return ByteBuffer.allocate(3 * Integer.BYTES + data.length)
        .putInt(data.length)
        .put(type.getBytes(US_ASCII))
        .put(data)
        .putInt((int) check.getValue())
        .array();
  }

  private static byte[] deflate(byte[] data) {
    Deflater deflater = new Deflater();
    deflater.setInput(data);
    deflater.finish();
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    byte[] buffer = new byte[8192];
    while (!deflater.finished()) {
      packed.write(buffer, 0, deflater.deflate(buffer));
    }
    deflater.end();
    return packed.toByteArray();
  }
}
