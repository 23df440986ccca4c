/** What formats in several packages share: token lists, identifiers, JSON and JavaScript. */
@NullMarked
package dev.hueproof.processor.export.common;

import org.jspecify.annotations.NullMarked;
