package dev.hueproof.annotation;

/** What {@link Export} can write. The file names are for a theme named {@code acme}. */
public enum Format {
  /** {@code acme.light.flatlaf.properties} for each mode, which {@code FlatPropertiesLaf} loads. */
  FLATLAF,
  /** {@code acme.light.fx.css} for each mode, which restyles JavaFX's Modena. */
  JAVAFX,
  /**
   * {@code acme.light.atlantafx.css} for each mode, with AtlantaFX's {@code -color-*} variables.
   */
  ATLANTAFX,
  /** {@code acme.vaadin.css}, with the variables of Vaadin's Lumo. */
  VAADIN,
  /** {@code acme.aura.css}, for Vaadin's Aura. */
  AURA,
  /** {@code acme.tailwind.css}: the stylesheet, and a Tailwind 4 theme over its variables. */
  TAILWIND,
  /** {@code acme.tailwind.cjs}, a Tailwind 3 preset over the stylesheet's variables. */
  TAILWIND_3,
  /** {@code acme.shadcn.css}, with the variables of shadcn/ui. */
  SHADCN,
  /** {@code acme.preline.css}, a Preline theme named {@code theme-acme}. */
  PRELINE,
  /** {@code acme.radix.css}, with the colour scales of Radix Themes. */
  RADIX,
  /** {@code acme.panda.mjs}, a Panda CSS preset over the stylesheet's variables. */
  PANDA,
  /** {@code acme.nuxt-ui.css}, with Nuxt UI's {@code --ui-*} variables. */
  NUXT_UI,
  /** {@code acme.primevue.mjs}, a preset to lay over PrimeVue's Aura. */
  PRIMEVUE,
  /** {@code acme.reshaped.css}, a Reshaped theme to lay over {@code slate}. */
  RESHAPED,
  /** {@code acme.eva.css}, an EVA CSS theme named {@code theme-acme}. */
  EVA,
  /** {@code acme.templatical.css}, with the Templatical editor's {@code --tpl-user-*} variables. */
  TEMPLATICAL,
  /** {@code acme.scss}, with Sass variables and a map of every mode. */
  SCSS,
  /** {@code acme.ts}, with typed names, CSS variables and values. */
  TYPESCRIPT,
  /** {@code acme.android}, an Android resource folder with night resources. */
  ANDROID,
  /** {@code acme.compose.kt}, an enum of the modes with Jetpack Compose values. */
  COMPOSE,
  /** {@code acme.swift}, an enum of the modes with SwiftUI values. */
  SWIFT,
  /** {@code acme.light.figma.json} for each mode, to import as Figma variables. */
  FIGMA,
  /** {@code acme.intellij}, with an IntelliJ colour scheme for each mode. */
  INTELLIJ,
  /** {@code acme.vscode}, a VS Code extension with a theme for each mode. */
  VSCODE,
  /** {@code acme.zed}, with a Zed theme for each mode. */
  ZED,
  /** {@code acme.helix}, with a Helix theme for each mode. */
  HELIX,
  /** {@code acme.vim}, a Vim plug-in with a colour scheme for each mode. */
  VIM,
  /** {@code acme.neovim}, a Neovim plug-in with a colour scheme for each mode. */
  NEOVIM,
  /** {@code acme.ghostty}, with a Ghostty theme for each mode. */
  GHOSTTY,
  /** {@code acme.wezterm}, with a WezTerm colour scheme for each mode. */
  WEZTERM,
  /** {@code acme.kitty}, with a Kitty theme for each mode. */
  KITTY,
  /** {@code acme.warp}, with a Warp theme for each mode. */
  WARP,
  /** {@code acme.html}, a style guide in one page that works offline. */
  REPORT,
  /** {@code acme.bootstrap.css}, to load after the stylesheet of Bootstrap 5.3. */
  BOOTSTRAP
}
