/** All that the studio writes to disk: the theme's file, and the drafts of unsaved edits. */
@NullMarked
package dev.hueproof.processor.studio.save;

import org.jspecify.annotations.NullMarked;
