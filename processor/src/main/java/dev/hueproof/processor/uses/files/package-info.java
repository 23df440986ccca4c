/** Checks colours in an application's stylesheets, HTML and FXML. Start at {@code FileCheck}. */
@NullMarked
package dev.hueproof.processor.uses.files;

import org.jspecify.annotations.NullMarked;
