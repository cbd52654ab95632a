import { violationsOn } from "./axe";
import { expect, skipWithoutReferenceData, test } from "./portals";

skipWithoutReferenceData();

async function addParameter(page, field, text) {
  await page.getByRole("combobox", { name: field, exact: true }).fill(text);
  await page
    .getByRole("option", { name: new RegExp(`^${text}`, "i") })
    .first()
    .click();
}

test("which Dutch stations on a 25 kV line have a high platform for a long train?", async ({ page, national }) => {
  await page.goto(`${national}/search?date=2024-01-25`);
  await page.getByRole("link", { name: /^Stations with a platform of 760 mm/ }).click();
  const answer = page.getByRole("status").filter({ hasText: "Every operational point" });
  const netherlands = page.getByRole("checkbox", { name: /^Netherlands/ });
  await expect(page.getByRole("button", { name: "Draw an area" })).toBeEnabled();

  const [count] = /\d+/.exec(await netherlands.locator("..").innerText());
  await netherlands.check();
  await expect(answer).toContainText(`${count} operational points match`);
  await expect(answer).toContainText("in Netherlands");
  await expect(page.getByRole("row", { name: /Hoofddorp/ })).toContainText("760 mm");

  await addParameter(page, "Add a condition", "Name of operational point");
  await page.getByRole("textbox", { name: "Value", exact: true }).fill("hoofd");
  await page.keyboard.press("Enter");
  await expect(answer).toContainText("1 operational point matches");
  expect(await violationsOn(page)).toEqual([]);

  const file = await page.request.get(
    national + (await page.getByRole("link", { name: /CSV/ }).first().getAttribute("href")),
  );
  expect((await file.text()).trim().split("\r\n")).toEqual([expect.any(String), expect.stringContaining("Hoofddorp")]);

  await page.goBack();
  await expect(answer).toContainText(`${count} operational points match`);
});

test("an area is drawn on the map, and a column is added", async ({ page, national }) => {
  const search = JSON.stringify({ element: "section", state: ["LU"] });
  await page.goto(`${national}/search?${new URLSearchParams({ search, date: "2024-01-25" })}`);
  const answer = page.getByRole("status").filter({ hasText: "Every section" });
  const total = async () => parseInt(await answer.innerText());
  const all = await total();

  await page.getByRole("button", { name: "Draw an area" }).click();
  await page.getByRole("button", { name: "Add a corner at the centre" }).press("Enter");
  await page.locator(".leaflet-container").click({ position: { x: 150, y: 20 } });
  await page.getByRole("button", { name: "Search this area" }).click();
  await expect(answer).toContainText("within the area on the map");
  expect(await total()).toBeGreaterThan(0);
  expect(await total()).toBeLessThan(all);

  await addParameter(page, "Add a column", "Nominal track gauge");
  await expect(page.getByRole("row").nth(1)).toContainText("1435 mm");
});
