import { violationsOn } from "./axe";
import { expect, test } from "./portals";

test("finds a parameter by a list value, and shows its codes and crosswalk", async ({ page, demonstration }) => {
  await page.goto(`${demonstration}/parameters?vocabulary=table1`);
  await expect(page.getByRole("main").getByRole("status")).toContainText("158 parameters");

  await page.getByLabel("Name, number, XML ID, list value or code").fill("1668");
  await page.getByLabel("Element").selectOption("Track of a section");
  await page.getByRole("button", { name: "Search" }).click();
  await expect(page).toHaveURL(/q=1668&element=section-track/);
  await expect(page.getByRole("row", { name: /Nominal track gauge/ })).toContainText("Obligatory on all lines.");
  expect(await violationsOn(page)).toEqual([]);

  await page.getByRole("link", { name: "Nominal track gauge" }).click();
  await expect(page).toHaveURL(`${demonstration}/parameters/section-track.trackGauge`);
  await expect(page.getByRole("row", { name: /^10 / })).toHaveText(/750 mm\s*No equal/);
  for (const text of ["Infrastructure (INF)", "Table 1 cannot express 750 mm", "CC BY 4.0"])
    await expect(page.getByRole("main")).toContainText(text);
  expect(await violationsOn(page)).toEqual([]);
});

test("serves the whole catalogue in one list", async ({ request, demonstration }) => {
  const { items, total, nextCursor } = await (await request.get(`${demonstration}/api/v1/parameters`)).json();
  expect([new Set(items.map(({ key }) => key)).size, nextCursor]).toEqual([total, null]);
  expect(items.filter(({ table1 }) => table1 !== null)).toHaveLength(158);
  expect((await request.get(`${demonstration}/parameters/section-track.nothing`)).status()).toBe(404);
});
