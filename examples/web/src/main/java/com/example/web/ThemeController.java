package com.example.web;

import com.example.web.Stylesheets.Stylesheet;
import org.springframework.http.CacheControl;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** Serves each shop's tokens. */
@RestController
class ThemeController {
  private final Shops shops;
  private final Stylesheets stylesheets;

  ThemeController(Shops shops, Stylesheets stylesheets) {
    this.shops = shops;
    this.stylesheets = stylesheets;
  }

  /** "no-cache" makes a browser ask each time; Spring answers 304 while the tag matches. */
  @GetMapping("/shops/{id}/theme.css")
  ResponseEntity<String> theme(@PathVariable String id) {
    Stylesheet sheet = stylesheets.of(shops.get(id));
    return ResponseEntity.ok()
        .contentType(MediaType.valueOf("text/css"))
        .cacheControl(CacheControl.noCache())
        .eTag(sheet.etag())
        .body(sheet.css());
  }
}
