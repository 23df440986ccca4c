package dev.hueproof.model.problem;

import dev.hueproof.model.source.Site;

/** Something wrong with a theme: its kind, its place and its facts. */
public record Problem(Tag tag, Site site, Finding finding) {
  /** A problem that no tool acts on, so that its message is all that it needs. */
  public Problem(Tag tag, Site site, String message) {
    this(tag, site, new Finding.Described(message));
  }

  /** Names the cause and a way out. It is for people: tools read {@link #finding()}. */
  public String message() {
    return Messages.of(finding);
  }

  @Override
  public String toString() {
    return tag.mark(message());
  }
}
