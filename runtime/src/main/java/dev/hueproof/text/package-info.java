/**
 * Rules of text that know nothing of themes: names, escapes and CSS's lexical rules. Not public
 * API.
 */
@NullMarked
package dev.hueproof.text;

import org.jspecify.annotations.NullMarked;
