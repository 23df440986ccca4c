package dev.hueproof.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Adds the tokens of a file to a theme: DTCG tokens or a resolver, Style Dictionary, Tokens Studio,
 * or the custom properties of a stylesheet.
 *
 * <pre>
 * &#64;Theme
 * &#64;ImportTokens("brand.tokens.json")
 * interface Acme {
 *   &#64;Surface Rgba page();
 *   &#64;Content(on = "page") &#64;Pin("{color.text.muted}") Rgba caption();
 * }
 * </pre>
 *
 * <p>Each becomes a constant and a CSS variable, named by its path in kebab-case. A later file
 * overrides an earlier one.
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
   * Choices for a resolver's modifiers: {@code "size=mobile"}, or for one mode {@code
   * "dark:theme=inverted"}. Others take the context named as the mode is, or else their default.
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
