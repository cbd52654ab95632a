import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect } from "@playwright/test";
import { THOROUGH } from "../support/thorough";

const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

/** Runs in the page. Finds the rows, items and cards that two earlier siblings equal in all but their words. */
function findRepeats() {
  const shapes = new Map();
  function survey(element) {
    const [counts, repeats] = [new Map(), []];
    for (const child of element.children) {
      const inside = survey(child);
      counts.set(inside.shape, (counts.get(inside.shape) ?? 0) + 1);
      const isRepeat = counts.get(inside.shape) > 2 && child.childElementCount > 0;
      repeats.push(...(isRepeat ? [child] : inside.repeats));
    }
    const looks = ["class", "style", "role"].map((name) => element.getAttribute(name));
    const key = [element.tagName, element.getAttributeNames(), looks, !element.textContent, ...counts.keys()].join();
    if (!shapes.has(key)) shapes.set(key, shapes.size);
    return { shape: shapes.get(key), repeats };
  }
  return survey(document.body).repeats;
}

/** axe takes a millisecond for each element, so only the thorough run gives it every row of a long table. */
export async function violationsOn(page, tags = undefined) {
  // The title streams in after the page, also when a page is refreshed.
  await expect(page).toHaveTitle(/./);
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(AXE);
  const exclude = THOROUGH ? [] : await page.evaluateHandle(findRepeats);
  const options = { resultTypes: ["violations"], runOnly: tags };
  const run = async ({ exclude, options }) => (await window.axe.run({ exclude }, options)).violations;
  return page.evaluate(run, { exclude, options });
}
