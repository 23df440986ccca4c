// Runs axe-core's contrast rule in a page.
import axe from "axe-core";

/**
 * Text that fails and text that axe cannot judge, as lines, and a count of what passes.
 * `options` go to the rule's check.
 */
export async function contrast(page, { rule = "color-contrast", options = {} } = {}) {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(axe.source);
  return page.evaluate(async ({ rule, options }) => {
    const found = await axe.run({ runOnly: [rule], checks: { [rule]: { options } } });
    const nodes = (results) => results.flatMap((result) => result.nodes);
    const lines = (results) => nodes(results).map((node) => `${node.target}: ${node.any[0]?.message}`);
    return { failed: lines(found.violations), unknown: lines(found.incomplete), passed: nodes(found.passes).length };
  }, { rule, options });
}
