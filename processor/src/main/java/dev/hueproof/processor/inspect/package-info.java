/** Pure functions over colours and stylesheets that belong to no theme. */
@NullMarked
package dev.hueproof.processor.inspect;

import org.jspecify.annotations.NullMarked;
