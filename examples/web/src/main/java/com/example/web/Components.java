package com.example.web;

import dev.hueproof.annotation.Recipe;

/** Badges and buttons. The compiler checks the text of each variant and state against its fill. */
@Recipe(
    name = "badge",
    style = "padding: {space-1} {space-2}; border-radius: {radius}; font: {typeCaption}")
@Recipe(
    name = "badge",
    when = "tone=success",
    style = "background: {successSubtle}; color: {successText}")
@Recipe(
    name = "badge",
    when = "tone=warning",
    style = "background: {warningSubtle}; color: {warningText}")
@Recipe(
    name = "badge",
    when = "tone=danger",
    style = "background: {dangerSubtle}; color: {dangerText}")
@Recipe(
    name = "button",
    style = "height: {controlHeight}; padding-inline: {space-4}; font: {typeLabel}")
@Recipe(
    name = "button",
    when = "tone=plain",
    style = "background: {secondary}; color: {onSecondary}; border-color: {border}")
@Recipe(
    name = "button",
    when = {"tone=plain", "state=hover"},
    style = "background: {secondary-hover}")
@Recipe(
    name = "button",
    when = {"tone=plain", "state=press"},
    style = "background: {secondary-press}")
@Recipe(
    name = "button",
    when = "tone=main",
    style = "background: {primary}; color: {onPrimary}; border-color: {primaryBorder}")
@Recipe(
    name = "button",
    when = {"tone=main", "state=hover"},
    style = "background: {primary-hover}")
@Recipe(
    name = "button",
    when = {"tone=main", "state=press"},
    style = "background: {primary-press}")
interface Components {}
