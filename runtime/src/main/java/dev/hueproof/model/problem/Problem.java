package dev.hueproof.model.problem;

import dev.hueproof.model.source.Site;

/** Something wrong with a theme. The message names the cause and a way out. */
public record Problem(Tag tag, Site site, String message) {
  @Override
  public String toString() {
    return tag.mark(message);
  }
}
