package dev.hueproof.processor.generate;

/** Breaks the parameter list of a generated method where a long name has made the line too wide. */
final class SignatureWrapper {
  private static final int WIDTH = 100;
  private static final String SIGNATURE_END = ") {\n";

  private SignatureWrapper() {}

  /** Appends the source, and wraps each line that ends with a parameter list and a brace. */
  static void append(String source, StringBuilder out) {
    int done = 0;
    for (int end = source.indexOf(SIGNATURE_END);
        end >= 0;
        end = source.indexOf(SIGNATURE_END, done)) {
      int lineStart = source.lastIndexOf('\n', end) + 1;
      out.append(source.substring(done, lineStart));
      done = end + SIGNATURE_END.length();
      out.append(wrap(source.substring(lineStart, done - 1))).append('\n');
    }
    out.append(source.substring(done));
  }

  private static String wrap(String line) {
    if (line.length() <= WIDTH) {
      return line;
    }
    String indent = " ".repeat(line.length() - line.stripLeading().length() + 4);
    int parameters = line.indexOf('(') + 1;
    StringBuilder out = new StringBuilder(line.substring(0, parameters));
    int lineStart = 0;
    String space = "";
    for (String parameter : line.substring(parameters).split("(?<=,) ", -1)) {
      if (out.length() - lineStart + space.length() + parameter.length() > WIDTH) {
        lineStart = out.append('\n').length();
        space = indent;
      }
      out.append(space).append(parameter);
      space = " ";
    }
    return out.toString();
  }
}
