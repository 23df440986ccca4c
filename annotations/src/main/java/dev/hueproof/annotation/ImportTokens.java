package dev.hueproof.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Adds the tokens of a file to a theme. The file may hold design tokens as JSON (DTCG tokens or a
 * resolver, Style Dictionary, Tokens Studio) or the custom properties of a stylesheet.
 *
 * <p>Given {@code brand.tokens.json}:
 *
 * <pre>
 * {"color": {"sea": {"$type": "color", "$value": "#0369a1"}}}
 * </pre>
 *
 * <p>this theme gets the token {@code color-sea}, and proves it as text in light mode:
 *
 * <pre>
 * &#64;Theme
 * &#64;ImportTokens("brand.tokens.json")
 * interface Acme {
 *   &#64;Surface Rgba page();
 *   &#64;Content(on = "page") &#64;Pin(mode = "light", value = "{color.sea}") Rgba link();
 * }
 * </pre>
 *
 * <p>Each imported token becomes a constant and a CSS variable, named by its path in kebab-case. A
 * later file overrides an earlier one. Stylesheets are read as a browser reads them: those with the
 * same {@link #prefix} share one cascade, so layers, importance and specificity count before order.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@Repeatable(ImportTokens.ImportTokensList.class)
public @interface ImportTokens {
  /** The file, beside the source, on the class path or under {@code -Ahueproof.importPath}. */
  String value();

  /** The mode that the file is for. By default all. */
  String mode() default "";

  /** Starts the name of each token. */
  String prefix() default "";

  /**
   * For a DTCG resolver, the context to take for each modifier: {@code "size=mobile"}, or for one
   * mode {@code "dark:theme=inverted"}. A modifier that is not listed takes the context with the
   * name of the mode, or else its default.
   *
   * <p>For a stylesheet, the root element that a mode means, where the selectors do not have the
   * mode's name: {@code "dark:selector=[data-theme=night]"}. Without a mode, as in {@code
   * "selector=.brand-sea"}, the root has those classes and attributes in every mode.
   *
   * <p>A context that matches nothing in the file is an error.
   */
  String[] contexts() default {};

  /** The tokens and groups to leave out, by path. */
  String[] except() default {};

  /** Holds repeated {@link ImportTokens} annotations. The compiler writes it for you. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.TYPE)
  @interface ImportTokensList {
    /** The repeated annotations. */
    ImportTokens[] value();
  }
}
