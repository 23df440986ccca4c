package dev.hueproof.processor.studio;

import dev.hueproof.processor.studio.document.SearchPaths;
import dev.hueproof.processor.studio.server.StudioServer;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A running studio.
 *
 * <p>A preset or the user's file is compiled once, into a {@code Document}. The page keeps a {@code
 * Draft} of that interface's own annotations and methods, and sends it with each change. A {@code
 * SolvedDraft} merges the draft with what it inherits and solves it, without the compiler. {@code
 * FixFinder} tries other drafts to cure each failure, and {@code InterfaceWriter} writes a draft
 * back into the document's text. The {@code WorkingFile} saves that text, and the page replays its
 * edits when the file changes.
 */
public final class Studio implements AutoCloseable {
  private static final int HIGHEST_PORT = 65535;

  private final StudioServer server;

  private Studio(StudioServer server) {
    this.server = server;
  }

  /**
   * Starts to serve on 127.0.0.1, and keeps the JVM alive until it is closed.
   *
   * @param file a Java source file with a theme; without one, the page starts from a preset
   * @param classPath the jars and folders of classes that the theme uses
   * @param importPath more folders to search for imported files
   * @param port 0 for any free port
   * @throws StudioException if the file cannot be read, the port cannot be had, or this Java has no
   *     compiler
   */
  public static Studio start(
      Optional<Path> file, List<Path> classPath, List<Path> importPath, int port) {
    for (String module : List.of("jdk.compiler", "jdk.httpserver")) {
      if (ModuleLayer.boot().findModule(module).isEmpty()) {
        throw new StudioException(
            "the studio needs a JDK, but the Java in "
                + System.getProperty("java.home")
                + " has no module "
                + module
                + ". Run it with the java of a JDK.");
      }
    }
    if (port < 0 || port > HIGHEST_PORT) {
      throw new StudioException("port " + port + " is not from 0 to " + HIGHEST_PORT + ".");
    }
    file.ifPresent(Studio::checkReadable);
    try {
      return new Studio(StudioServer.start(file, new SearchPaths(classPath, importPath), port));
    } catch (IOException e) {
      throw new StudioException(
          "cannot listen on port "
              + port
              + " ("
              + e.getMessage()
              + "). Choose another, or 0 for any free one.",
          e);
    }
  }

  /** Where to point a browser. Its fragment is the secret key that lets a page save. */
  public URI address() {
    return server.address();
  }

  /** Stops serving and frees the port. */
  @Override
  public void close() {
    server.stop();
  }

  private static void checkReadable(Path file) {
    if (!Files.exists(file)) {
      throw new StudioException("there is no file " + file + ".");
    }
    if (!Files.isRegularFile(file)) {
      throw new StudioException(file + " is not a file. Name the .java file of a theme.");
    }
    if (!Files.isReadable(file)) {
      throw new StudioException("there is no permission to read " + file + ".");
    }
  }
}
