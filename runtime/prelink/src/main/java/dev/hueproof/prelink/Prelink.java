package dev.hueproof.prelink;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Replaces a jar's lambdas, and its records' {@code equals} and {@code hashCode}, with plain code.
 *
 * <p>The JVM links each of those when it first runs, by generating classes. That takes a
 * millisecond or more, and a compile runs hundreds of them just once.
 */
public final class Prelink {
  private Prelink() {}

  /** Takes a jar, and the folder in it whose classes to rewrite. A second run changes nothing. */
  public static void main(String[] args) throws IOException {
    Path jar = Path.of(args[0]);
    Map<String, byte[]> entries = new LinkedHashMap<>();
    LocalDateTime time;
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      time = zip.entries().nextElement().getTimeLocal();
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          entries.put(entry.getName(), in.readAllBytes());
        }
      }
    }
    write(rewrite(entries, args[1]), time, jar);
  }

  /** The entries with those under a folder rewritten, and then the classes that they now need. */
  static Map<String, byte[]> rewrite(Map<String, byte[]> entries, String folder) {
    Lambdas lambdas = new Lambdas();
    Map<String, byte[]> result = new LinkedHashMap<>();
    entries.forEach(
        (name, bytes) ->
            result.put(
                name,
                name.startsWith(folder) && name.endsWith(".class")
                    ? rewrite(bytes, lambdas)
                    : bytes));
    for (LambdaClass added : lambdas.classes()) {
      if (result.put(added.name() + ".class", added.write()) != null) {
        throw new IllegalStateException(
            added.name() + " is from an earlier run. Build the jar again.");
      }
    }
    return result;
  }

  private static byte[] rewrite(byte[] bytes, Lambdas lambdas) {
    ClassNode type = new ClassNode();
    new ClassReader(bytes).accept(type, 0);
    boolean changed = false;
    for (MethodNode method : new ArrayList<>(type.methods)) {
      for (AbstractInsnNode each : List.of(method.instructions.toArray())) {
        if (each instanceof InvokeDynamicInsnNode call) {
          changed |=
              lambdas.replace(type, method, call) || RecordMethods.replace(type, method, call);
        }
      }
    }
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.accept(writer);
    return changed ? writer.toByteArray() : bytes;
  }

  private static void write(Map<String, byte[]> entries, LocalDateTime time, Path jar)
      throws IOException {
    Path written = jar.resolveSibling(jar.getFileName() + ".part");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(written))) {
      for (Map.Entry<String, byte[]> each : entries.entrySet()) {
        ZipEntry entry = new ZipEntry(each.getKey());
        entry.setTimeLocal(time);
        out.putNextEntry(entry);
        out.write(each.getValue());
      }
    }
    Files.move(written, jar, StandardCopyOption.REPLACE_EXISTING);
  }
}
