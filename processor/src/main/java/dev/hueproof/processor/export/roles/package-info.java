/** Formats that give the standard roles the names of a component library. Each is a table. */
@NullMarked
package dev.hueproof.processor.export.roles;

import org.jspecify.annotations.NullMarked;
