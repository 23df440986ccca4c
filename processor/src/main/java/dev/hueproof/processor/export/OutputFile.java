package dev.hueproof.processor.export;

/** A generated resource, to be saved as UTF-8. */
public record OutputFile(String path, String text) {
  /** The same file under a folder, which is empty or ends with a slash. */
  public OutputFile in(String folder) {
    return new OutputFile(folder + path, text);
  }
}
