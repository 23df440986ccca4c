/** Writes themes for CSS tools and for web component libraries. */
@NullMarked
package dev.hueproof.processor.export.web;

import org.jspecify.annotations.NullMarked;
