// Puts controls in a state: many at once by force, or one with the real pointer.

/** The pseudo-classes of each state. */
export const pseudoClasses = { rest: [], hover: ["hover"], press: ["hover", "active"], focus: ["focus", "focus-visible"] };

/**
 * Gives a function that forces a state on every element that a selector finds now, outside shadow
 * roots. Each call replaces the state before it.
 */
export async function forcing(page, selector) {
  const session = await page.context().newCDPSession(page);
  await session.send("DOM.enable");
  await session.send("CSS.enable");
  const { root } = await session.send("DOM.getDocument", { depth: 0 });
  const { nodeIds } = await session.send("DOM.querySelectorAll", { nodeId: root.nodeId, selector });
  if (!nodeIds.length) throw new Error(`Nothing matches ${selector}`);
  return (state) => Promise.all(nodeIds.map((nodeId) => session.send("CSS.forcePseudoState", { nodeId, forcedPseudoClasses: pseudoClasses[state] })));
}

/** Hovers over a box and then presses it. Returns what `read("hover")` and `read("press")` give. */
export async function pointAt(page, { x, y, width, height }, read) {
  await page.mouse.move(x + width / 2, y + height / 2);
  const hover = await read("hover");
  await page.mouse.down();
  const press = await read("press");
  // Letting go elsewhere makes no click.
  await page.mouse.move(0, 0);
  await page.mouse.up();
  return { hover, press };
}
