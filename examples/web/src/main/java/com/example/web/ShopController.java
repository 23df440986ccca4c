package com.example.web;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.Map;
import java.util.Objects;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;

/** A shop's page and its two forms. */
@Controller
class ShopController {
  private static final String BACK_TO_SHOP = "redirect:/shops/{id}";

  private final Shops shops;
  private final Stylesheets stylesheets;

  /** A brand colour as it was typed. */
  public record BrandForm(
      @NotBlank(message = "Enter a colour.") @Size(max = 80, message = "Use 80 characters at most.")
          String color) {}

  ShopController(Shops shops, Stylesheets stylesheets) {
    this.shops = shops;
    this.stylesheets = stylesheets;
  }

  @GetMapping("/")
  String home() {
    return "redirect:/shops/" + shops.all().get(0).id();
  }

  @GetMapping("/shops/{id}")
  String show(@PathVariable String id, Model model) {
    Shop shop = shops.get(id);
    String hex = stylesheets.of(shop).brandHex();
    model.addAttribute("shop", shop);
    model.addAttribute("shops", shops.all());
    model.addAttribute("slices", Slice.of(shop.items()));
    model.addAttribute("brandHex", hex);
    // A rejected form is in the model already, and stays as it was typed.
    model.mergeAttributes(
        Map.of(
            "item", new Item.Form("", Item.Aisle.PACKAGING, null),
            "brand", new BrandForm(Objects.requireNonNullElse(shop.brand(), hex))));
    return "shop";
  }

  @PostMapping("/shops/{id}/items")
  String addItem(
      @PathVariable String id,
      @Valid @ModelAttribute("item") Item.Form form,
      BindingResult errors,
      Model model) {
    if (errors.hasErrors()) {
      return show(id, model);
    }
    shops.update(id, shop -> shop.withItem(form.toItem()));
    return BACK_TO_SHOP;
  }

  @PostMapping("/shops/{id}/brand")
  String setBrand(
      @PathVariable String id,
      @Valid @ModelAttribute("brand") BrandForm form,
      BindingResult errors,
      Model model) {
    if (!errors.hasErrors()) {
      stylesheets
          .problems(form.color())
          .forEach(problem -> errors.rejectValue("color", problem.tag(), problem.message()));
    }
    if (errors.hasErrors()) {
      return show(id, model);
    }
    shops.update(id, shop -> shop.withBrand(form.color()));
    return BACK_TO_SHOP;
  }
}
