/** Rewrites a built jar, so that a new JVM has less to link when it runs it. */
@NullMarked
package dev.hueproof.prelink;

import org.jspecify.annotations.NullMarked;
