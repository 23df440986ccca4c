/** Writes design token files: DTCG, and the part of it that Figma imports. */
@NullMarked
package dev.hueproof.processor.export.dtcg;

import org.jspecify.annotations.NullMarked;
