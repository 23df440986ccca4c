/** A newsletter built from blocks, rendered for the web and for mail, and sent as a test. */
@NullMarked
package com.example.email;

import org.jspecify.annotations.NullMarked;
