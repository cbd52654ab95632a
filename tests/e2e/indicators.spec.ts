import { violationsOn } from "./axe";
import { expect, skipWithoutReferenceData, test } from "./portals";

const DATE = "date=2024-01-25";
test.describe("the Agency", () => {
  skipWithoutReferenceData();

  test("finds how much of Luxembourg has ETCS, and which sections lack it", async ({ page, national }) => {
    await page.goto(`${national}/indicators?state=LV&manager=0025&${DATE}`, { waitUntil: "networkidle" });
    await page.getByRole("combobox", { name: "State" }).selectOption("Luxembourg");
    await page.getByRole("button", { name: "Apply" }).click();
    await expect(page.getByText("Of 262.9 km of line, 96.7% is electrified and 96.1% has ETCS.")).toBeVisible();
    expect(await violationsOn(page)).toEqual([]);

    await page.getByRole("table", { name: "ETCS by level" }).getByRole("link", { name: "No ETCS" }).click();
    await expect(page.getByText(/\d+ sections, 10\.2 km in all/)).toBeVisible();
    await expect(page.getByRole("img", { name: /Map of ETCS by level/ })).toBeVisible();
    expect(await violationsOn(page)).toEqual([]);

    const csv = await page.request.get(national + (await page.getByRole("link", { name: "CSV" }).getAttribute("href")));
    const kilometres = Array.from((await csv.text()).matchAll(/,No ETCS,([\d.]+),/g), ([, length]) => Number(length));
    expect(Math.round(1000 * kilometres.reduce((a, b) => a + b))).toBe(262_906 - 252_689);
  });

  test("sees what changes at Luxembourg's borders, and which values it still owes", async ({ page, national }) => {
    await page.goto(`${national}/borders?state=LU&${DATE}`);
    await expect(page.getByText("The networks join at 4 crossings")).toBeVisible();
    await expect(page.getByRole("row", { name: /Troisvierges/ })).toContainText("TBL1+");
    await expect(page.getByRole("banner").getByRole("link", { name: "Border crossings" })).toHaveAttribute(
      "aria-current",
      "page",
    );
    expect(await violationsOn(page)).toEqual([]);

    await page.goto(`${national}/monitoring?state=LU&${DATE}`);
    await expect(page.getByText("90.7% of the obligatory values are given, and 1,118 are missing.")).toBeVisible();
    const all = page.getByRole("table", { name: "Completeness by manager" }).getByRole("row", { name: /^All / });
    await expect(all).toContainText("1,118");
    expect(await violationsOn(page)).toEqual([]);
    await all.getByRole("link").first().click();
    await page.getByRole("table", { name: "Completeness by parameter" }).getByRole("link").first().click();
    await expect(page.getByRole("table", { name: "Where it is missing" }).getByRole("link").first()).toBeVisible();
  });
});
