package dev.hueproof.processor.css;

import java.util.List;

/** What a stylesheet or one of its blocks holds. */
public sealed interface CssItem permits CssDeclaration, CssItem.Block, CssItem.Statement {
  /** A selector or an at-rule, with what stands in its braces. */
  record Block(String prelude, int line, List<CssItem> items) implements CssItem {}

  /** An at-rule that has no block, such as {@code @import}. */
  record Statement(String text, int line) implements CssItem {}
}
