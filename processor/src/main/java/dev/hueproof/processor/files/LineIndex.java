package dev.hueproof.processor.files;

import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds the line of an offset in a text with any line ends. */
public final class LineIndex {
  private static final Pattern END = Pattern.compile("\r\n?|\n");

  private final int[] starts;

  public LineIndex(String text) {
    starts = END.matcher(text).results().mapToInt(MatchResult::end).toArray();
  }

  /** Counts from 1. */
  public int at(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found + 2 : -found;
  }
}
