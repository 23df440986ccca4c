/** Stylesheets for web libraries, written while an application runs. */
@NullMarked
package dev.hueproof.web;

import org.jspecify.annotations.NullMarked;
