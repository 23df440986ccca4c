/** Reads tokens from the JSON of DTCG, Style Dictionary and design tools. */
@NullMarked
package dev.hueproof.processor.imports.json;

import org.jspecify.annotations.NullMarked;
