/** The studio's HTTP server and its routes. */
@NullMarked
package dev.hueproof.processor.studio.server;

import org.jspecify.annotations.NullMarked;
