/** The annotations that describe a theme. */
module dev.hueproof.annotations {
  requires static org.jspecify;

  exports dev.hueproof.annotation;
}
