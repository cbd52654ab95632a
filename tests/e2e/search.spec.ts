import { choosePlace, openMap } from "./map-page";
import { expect, skipWithoutReferenceData, test } from "./portals";

test("the search in the header folds accents, and says when nothing matches", async ({ page, demonstration }) => {
  await openMap(page, demonstration);
  await page.getByRole("combobox", { name: "Find a place" }).fill("<i>zzz");
  await expect(page.getByText("No operational point matches “<i>zzz”.")).toBeVisible();
  await choosePlace(page, "Find a place", "munchen");
  await expect(page.getByRole("heading", { level: 1 })).toContainText("München");
});

test.describe("in the national files", () => {
  skipWithoutReferenceData();

  for (const [text, name] of [
    ["liege", "Liège-Guillemins"],
    ["praha hl", "Praha hl.n."],
    ["gyor", "Győr"],
  ]) {
    test(`“${text}” goes to ${name}`, async ({ page, national }) => {
      await openMap(page, `${national}/?date=2024-01-25`);
      await choosePlace(page, "Go to a place", text);
      await expect(page.getByRole("region", { name: "Shown on the map" }).getByRole("link")).toHaveText(name);
    });
  }
});
