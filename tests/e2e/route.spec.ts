import { choosePlace, expectAccessible, hoverMiddle, mapOf, openMap, placeNamed, viewOf } from "./map-page";
import { expect, skipWithoutReferenceData, test } from "./portals";

const answerOf = (page) => page.getByRole("region", { name: "Answer" });
const summaryOf = (page) => answerOf(page).getByRole("heading", { level: 2 }).first();
const queryOf = (page) => new URL(page.url()).searchParams;

async function openRoute(page, portal, from, to, rest = "") {
  const [start, end] = [await placeNamed(portal, from), await placeNamed(portal, to)];
  await openMap(page, `${portal}/route?from=${start.id}&to=${end.id}&${rest}`);
}

for (const [journey, verdict, line] of [
  ["Amsterdam – Arnhem", /^Compatible over the whole/, "Passes"],
  ["Hamburg – Berlin", /^Compatible with \d+ conditions?\./, "Condition"],
  ["Wien – Szeged", /^Cannot be decided/, "Open question"],
  ["Amsterdam – Bruxelles", /^Not compatible/, "Fails"],
]) {
  test(`${journey} shows its verdict and its limits`, async ({ page, demonstration }) => {
    await page.goto(`${demonstration}/route`);
    await page.getByRole("link", { name: journey }).click();
    await expect(summaryOf(page)).toHaveText(verdict);
    await expect(page.getByRole("list", { name: "Key to the route" })).toContainText(line);
    await expect(answerOf(page).getByText(/may hide a reversal.*remains responsible/)).toBeVisible();
  });
}

test("a detour leads to the shortest way and its blockers, and Back returns", async ({ page, demonstration }) => {
  await openRoute(page, demonstration, "Köln", "Frankfurt am Main", "train=freight");
  await expect(answerOf(page)).toContainText(/km longer than the shortest way .* load category/);
  await page.getByRole("button", { name: "Check the shortest way" }).click();
  await expect(summaryOf(page)).toHaveText(/^Not compatible.*load category/);
  await page.goBack();
  await expect(summaryOf(page)).toHaveText(/^Cannot be decided/);
});

test("stops are picked on the map, added, swapped and removed", async ({ page, demonstration }) => {
  const [leiden, utrecht] = [await placeNamed(demonstration, "Leiden"), await placeNamed(demonstration, "Utrecht")];
  await openMap(page, `${demonstration}/route?from=${leiden.id}&${viewOf(utrecht)}`);
  await hoverMiddle(page, "Utrecht");
  await mapOf(page).click();
  await mapOf(page).getByRole("button", { name: "To here" }).click();
  await expect(summaryOf(page)).toContainText("No train was given");

  await page.getByRole("button", { name: "Add a via point" }).click();
  await expect(page.getByRole("combobox", { name: "Via 1" })).toBeFocused();
  await choosePlace(page, "Via 1", "zwolle");
  await page.getByRole("button", { name: "Swap the ends" }).click();
  await expect(answerOf(page)).toContainText("Utrecht – Zwolle – Leiden");
  await page.getByRole("button", { name: "Remove Via 1" }).click();
  await expect(page).toHaveURL(`${demonstration}/route?from=${utrecht.id}&to=${leiden.id}`);
});

test("a bad address names its fields and gives no verdict", async ({ page, demonstration }) => {
  await openRoute(page, demonstration, "Amsterdam", "Utrecht", 'via=nowhere&train={"maxSpeed":"fast"}');
  await expect(page.getByRole("main").getByRole("alert")).toContainText(/via: .*“nowhere”.*train\.maxSpeed: /);
  await expect(answerOf(page)).toHaveCount(0);
});

test.describe("in the national files", () => {
  skipWithoutReferenceData();

  test("a planner compares routes, follows the diagram, avoids a failure and shares the check", async ({
    page,
    context,
    national,
  }) => {
    const train = '{"energySystems":["AC 25kV-50Hz"],"selfPowered":false}';
    await openMap(page, `${national}/route?from=NLASD&to=NLRTD&date=2024-01-25&train=${train}`);
    await expect(summaryOf(page)).toHaveText("Not compatible: 39.404 km of this route fails on energy supply.");

    await page.getByText("Routes side by side").click();
    const routes = page.getByRole("list", { name: "Routes side by side" }).getByRole("link");
    await routes.filter({ hasText: "Gouda" }).click();
    await expect(routes.nth(1)).toHaveAttribute("aria-current", "true");
    await expect(answerOf(page)).toContainText("Gouda – Rotterdam Centraal · 79.570 km");
    await page.goBack();
    await expect(routes.first()).toHaveAttribute("aria-current", "true");

    const ruler = page.getByRole("slider");
    await ruler.press("End");
    await expect(ruler).toHaveAttribute("aria-valuetext", /Rotterdam Centraal; Fails: energy supply;.*DC 1\.5kV/);
    await expect(mapOf(page).locator(".course-mark")).toBeVisible();
    await expectAccessible(page);

    await page
      .getByRole("region", { name: "What fails" })
      .getByRole("button", { name: /^Amsterdam Centraal – Hoofddorp/ })
      .click();
    await mapOf(page).getByRole("button", { name: "Avoid this stretch" }).click();
    await expect(answerOf(page)).toContainText(
      /Avoids (Amsterdam Centraal – Hoofddorp|Hoofddorp – Amsterdam Centraal)/,
    );

    await context.grantPermissions(["clipboard-read", "clipboard-write"]);
    await page.getByRole("button", { name: "Copy a link to this check" }).click();
    await expect(page.getByText("Copied, with edition and date.")).toBeVisible();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
      /avoidSection=.*&date=2024-01-25&edition=\d+$/,
    );
  });

  test("on a phone, a pasted timetable becomes a route with a reversal, a stop and a new locomotive", async ({
    page,
    national,
  }) => {
    await page.setViewportSize({ width: 390, height: 800 });
    await openMap(page, `${national}/route?date=2024-01-25&train=domestic`);
    await page.getByRole("button", { name: "Paste a list" }).click();
    await page.getByLabel("Points in running order").fill("Leiden Centraal\t9:00\nDen Haag C\t9:12\nNLGD\t9:40");
    await page.getByRole("button", { name: "Find the points" }).click();
    await page.getByLabel(/^Line 2: no point in force is called “Den Haag C”/).selectOption({ index: 1 });
    await page.getByRole("button", { name: "Use these points" }).click();
    await expect(page.getByRole("list", { name: "Likely reversals" })).toContainText("Den Haag Centraal");

    await page.getByText("Stops, places to avoid, date").click();
    await page.getByLabel("Passenger stop at Gouda").check();
    await page.getByLabel("New locomotive at Den Haag Centraal").click();
    await page.getByRole("button", { name: "Check with this train" }).click();
    await expect(answerOf(page)).toContainText("Stops at Gouda. New locomotive at Den Haag Centraal.");
    expect(queryOf(page).get("changeTrain")).toBe("domestic");
    await page.getByLabel("From Den Haag Centraal").selectOption("regional");
    await expect(summaryOf(page)).toHaveText(/^Not compatible.*train protection/);
    await page.getByText(/^\d+ sections of line$/).click();
    await expect(
      page.getByRole("cell", { name: /Den Haag Centraal: likely reversal, change of locomotive/ }),
    ).toBeVisible();
    await expectAccessible(page);
  });
});
