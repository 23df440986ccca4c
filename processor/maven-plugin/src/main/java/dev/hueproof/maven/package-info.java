/** The Maven plugin. It gives the processor's tools a project's own class path and folders. */
@NullMarked
package dev.hueproof.maven;

import org.jspecify.annotations.NullMarked;
