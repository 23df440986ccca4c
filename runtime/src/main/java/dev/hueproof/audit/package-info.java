/** What the Swing and JavaFX audits share. It uses neither toolkit, nor {@code java.desktop}. */
@NullMarked
package dev.hueproof.audit;

import org.jspecify.annotations.NullMarked;
