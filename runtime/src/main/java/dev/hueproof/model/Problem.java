package dev.hueproof.model;

/** Something wrong with a theme. The message names the cause and a way out. */
public record Problem(Tag tag, Site site, String message) {
  @Override
  public String toString() {
    return tag.mark(message);
  }
}
