package dev.hueproof.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an interface as a theme. When it compiles, Hueproof chooses its colours, checks their
 * contrast and writes them out.
 *
 * <pre>
 * &#64;Theme
 * interface Paper {
 *   &#64;Surface Rgba page();
 *   &#64;Content(on = "page") Rgba text();
 * }
 * </pre>
 *
 * <p>This generates {@code PaperMode}, {@code PaperTokens}, {@code paper.css} and JSON files. Each
 * method gives one or more <i>tokens</i>: named values, such as {@code PaperTokens.TEXT} in Java
 * and {@code --text} in CSS.
 *
 * <p>A method with {@link Surface}, {@link Container}, {@link Content} or {@link Scrim} is called
 * an <i>entity</i>, and its colour is solved for the contrast that it needs. A method with {@link
 * Palette} or {@link Token} has the value that you write.
 *
 * <p>A theme may extend other interfaces and override their methods and modes. An override keeps
 * the attributes that it does not restate.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Theme {
  /** The name of the generated resources. By default the interface's name in kebab-case. */
  String name() default "";

  /** What a theme picker calls the theme. By default the interface's name in words. */
  String title() default "";

  /** Starts every CSS name: {@code "ui"} gives {@code --ui-text}. */
  String prefix() default "";

  /** The WCAG level whose floors every mode must meet, unless the mode states its own. */
  Level level() default Level.AA;

  /** How contrast is measured. */
  ContrastModel model() default ContrastModel.WCAG;

  /**
   * The folder of the generated resources, such as {@code "static/css"}, or {@code "/"} for the
   * root. By default the package's.
   */
  String resources() default "";

  /** Picks and orders the modes, for a theme that inherits more than it wants. By default all. */
  String[] modes() default {};

  /** Writes a token that equals an earlier one in every mode as a reference to it. */
  boolean aliases() default false;
}
