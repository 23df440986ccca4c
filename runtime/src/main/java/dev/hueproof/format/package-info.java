/**
 * The templates and role tables that all formats use, and the formats that an application also
 * needs at run time. Nothing here uses a toolkit's classes.
 */
@NullMarked
package dev.hueproof.format;

import org.jspecify.annotations.NullMarked;
