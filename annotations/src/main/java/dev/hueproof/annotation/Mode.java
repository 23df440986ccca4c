package dev.hueproof.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * One look of a theme, such as light or dark. Every token has a value in each mode, and is proven
 * there.
 *
 * <pre>
 * &#64;Theme
 * &#64;Mode(name = "day", background = "#fffdf7")
 * &#64;Mode(name = "night", background = "#14161a", contrast = 1.1)
 * interface Paper {
 *   &#64;Surface Rgba page();
 *   &#64;Content(on = "page") Rgba text();
 * }
 * </pre>
 *
 * <p>This gives {@code PaperMode.DAY} and {@code PaperMode.NIGHT}. The first mode is the default. A
 * theme with none has {@code light} on #ffffff and {@code dark} on #121212.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@Repeatable(Mode.ModeList.class)
public @interface Mode {
  /** Names the enum constant and the value of the {@code data-mode} attribute. */
  String name();

  /** The opaque colour that surfaces start from. Only an override may leave it out. */
  String background() default "";

  /** Multiplies the contrast that tokens aim for. */
  double contrast() default 1;

  /** Multiplies the chroma of solved tokens. */
  double chroma() default 1;

  /**
   * The WCAG level in this mode; the theme's unless stated. A light mode that states {@code AAA}
   * and follows another light mode is used for people who ask for more contrast, and likewise for
   * dark modes.
   */
  Level level() default Level.AA;

  /**
   * Whether surfaces are {@code LIGHTER} or {@code DARKER} than the background. By default they are
   * darker on a light background and lighter on a dark one.
   */
  Direction direction() default Direction.AUTO;

  /** Holds repeated {@link Mode} annotations. The compiler writes it for you. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.TYPE)
  @interface ModeList {
    /** The repeated annotations. */
    Mode[] value();
  }
}
