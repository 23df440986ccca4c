package dev.hueproof.processor.audit;

import java.util.Locale;

/**
 * Two colours that a file means to be put together.
 *
 * @param isText false for an icon or the like
 * @param selector that of the rule which puts them together, or empty
 */
public record FoundPair(Side front, Side back, boolean isText, Source source, String selector) {
  /** How a pair was found. */
  public enum Source {
    NAME,
    RULE,
    STATED;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** As in "link on page", or "btn-color on btn-bg in .btn-primary". */
  public String label() {
    return front.name() + " on " + back.name() + (selector.isEmpty() ? "" : " in " + selector);
  }

  /** The same for two findings of one pair. */
  public String key() {
    return isOfTokens() ? front.token() + " on " + back.token() : label();
  }

  /** Whether both colours are imported tokens. */
  public boolean isOfTokens() {
    return !front.token().isEmpty() && !back.token().isEmpty();
  }
}
