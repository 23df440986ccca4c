/** JavaScript literals, for the formats that are modules. */
@NullMarked
package dev.hueproof.processor.export.script;

import org.jspecify.annotations.NullMarked;
