/** A stock list for several shops, each in its own brand colour. */
@NullMarked
package com.example.web;

import org.jspecify.annotations.NullMarked;
