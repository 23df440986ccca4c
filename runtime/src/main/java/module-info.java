/** Colours, typed tokens, and the engine that solves a theme again at run time. */
module dev.hueproof.runtime {
  requires transitive dev.hueproof.annotations;
  requires static com.formdev.flatlaf;
  requires static java.desktop;
  requires static java.prefs;
  requires static javafx.controls;
  requires static org.jspecify;

  exports dev.hueproof.color;
  exports dev.hueproof.fx;
  exports dev.hueproof.preset;
  exports dev.hueproof.spi;
  exports dev.hueproof.swing;
  exports dev.hueproof.theme;
  exports dev.hueproof.token;
  exports dev.hueproof.value;
  exports dev.hueproof.web;
}
