package dev.hueproof.processor.inspect;

import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds the line of an offset in a text with any line ends. */
final class LineIndex {
  private static final Pattern END = Pattern.compile("\r\n?|\n");

  private final int[] starts;

  LineIndex(String text) {
    starts = END.matcher(text).results().mapToInt(MatchResult::end).toArray();
  }

  /** Counts from 1. */
  int at(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found + 2 : -found;
  }
}
