import { violationsOn } from "./axe";
import { expect } from "./portals";

export const mapOf = (page) => page.getByRole("region", { name: "Map", exact: true });

export async function openMap(page, url) {
  await page.goto(url);
  await expect(mapOf(page).getByRole("button", { name: "Zoom in" })).toBeVisible();
  await expect(mapOf(page)).toHaveAttribute("aria-busy", "false");
}

export async function expectAccessible(page) {
  expect(await violationsOn(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth <= window.innerWidth)).toBe(true);
}

/** Types into a place search, and takes its best match by keyboard. */
export async function choosePlace(page, label, text) {
  const field = page.getByRole("combobox", { name: label, exact: true });
  await field.fill(text);
  await expect(page.getByRole("listbox", { name: label, exact: true }).getByRole("option").first()).toBeVisible();
  await field.press("Enter");
}

export const placeNamed = async (portal, name) =>
  (await (await fetch(`${portal}/api/v1/points?q=${encodeURIComponent(name)}`)).json()).items[0];

/** The view that has this position in the middle of the map. */
export const viewOf = ({ latitude, longitude }, zoom = 11) => `view=${latitude},${longitude},${zoom}`;

/** Rests the mouse on the middle of the map until the hover shows the text. */
export async function hoverMiddle(page, text) {
  await expect(async () => {
    await mapOf(page).hover();
    await expect(page.getByRole("tooltip")).toContainText(text, { timeout: 1000 });
  }).toPass();
}
