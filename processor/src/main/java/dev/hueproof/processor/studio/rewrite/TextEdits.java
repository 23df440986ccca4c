package dev.hueproof.processor.studio.rewrite;

import dev.hueproof.processor.studio.document.SourceMap.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Collects changes to a text by its original offsets. New text gets the original's line ends. */
final class TextEdits {
  private record Splice(Span span, String text) {}

  private final String text;
  private final List<Splice> splices = new ArrayList<>();

  TextEdits(String text) {
    this.text = text;
  }

  void replace(Span span, String replacement) {
    splices.add(new Splice(span, replacement));
  }

  void insert(int at, String addition) {
    replace(new Span(at, at), addition);
  }

  /** Deletes a span, and its lines too if nothing else is on them. */
  void delete(Span span) {
    int start = span.start();
    if (endsLine(span.end()) && text.substring(lineStart(start), start).isBlank()) {
      start = blankBefore(start);
    }
    replace(new Span(start, span.end()), "");
  }

  /** Where the white space before an offset starts. */
  int blankBefore(int offset) {
    return text.substring(0, offset).stripTrailing().length();
  }

  boolean endsLine(int offset) {
    return text.substring(offset).lines().findFirst().orElse("").isBlank();
  }

  /** The indent of the line that an offset is on. */
  String indentAt(int offset) {
    String line = text.substring(lineStart(offset), offset);
    return line.substring(0, line.length() - line.stripLeading().length());
  }

  String apply() {
    String newline = text.contains("\r\n") ? "\r\n" : text.contains("\r") ? "\r" : "\n";
    splices.sort(
        Comparator.comparingInt((Splice each) -> each.span.start())
            .thenComparingInt(each -> each.span.end()));
    StringBuilder out = new StringBuilder();
    int done = 0;
    for (Splice splice : splices) {
      out.append(text, done, Math.max(done, splice.span.start()));
      out.append(splice.text.replaceAll("\r\n|\r|\n", newline));
      done = Math.max(done, splice.span.end());
    }
    return out.append(text, done, text.length()).toString();
  }

  private int lineStart(int offset) {
    return Math.max(text.lastIndexOf('\n', offset - 1), text.lastIndexOf('\r', offset - 1)) + 1;
  }
}
