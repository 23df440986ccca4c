package com.example.benchmarks;

import dev.hueproof.annotation.Theme;
import dev.hueproof.preset.StandardTheme;

/** The preset as it comes. */
@Theme
public interface Standard extends StandardTheme {}
