import { choosePlace, expectAccessible, hoverMiddle, mapOf, openMap, placeNamed, viewOf } from "./map-page";
import { expect, skipWithoutReferenceData, test } from "./portals";

const answerOf = (page) => page.getByRole("region", { name: "Answer" });
const summaryOf = (page) => answerOf(page).getByRole("heading", { level: 2 });
const trainIn = (page) => JSON.parse(new URL(page.url()).searchParams.get("train"));

async function tick(page, field, option) {
  await page
    .getByRole("dialog")
    .locator("summary", { hasText: `${field}:` })
    .click();
  await page.getByRole("group", { name: field, exact: true }).getByLabel(option, { exact: true }).check();
}

async function openRoute(page, portal, from, to, rest = "") {
  const [start, end] = [await placeNamed(portal, from), await placeNamed(portal, to)];
  await openMap(page, `${portal}/route?from=${start.id}&to=${end.id}&${rest}`);
}

for (const [journey, verdict, line] of [
  ["Amsterdam – Marseille", /^Compatible on .* over the whole/, "Passes"],
  ["Hamburg – Ostrava", /^Compatible on .* with \d+ conditions?\./, "Condition"],
  ["Wien – Szeged", /^Cannot be decided/, "Open question"],
  ["Amsterdam – Bruxelles", /^Not compatible/, "Fails"],
]) {
  test(`${journey} shows its verdict and its limits`, async ({ page, demonstration }) => {
    await openMap(page, demonstration);
    await page.getByRole("link", { name: journey }).click();
    await expect(summaryOf(page)).toHaveText(verdict);
    await expect(page.getByRole("list", { name: "Key to the route" })).toContainText(line);
    await expect(answerOf(page).getByText(/^\d+ rules are not checked$/)).toBeVisible();
    await expect(answerOf(page).getByText(/may hide a reversal.*remains responsible/)).toBeVisible();
    await expectAccessible(page);
  });
}

test("a detour leads to the shortest way and its blockers, and Back returns", async ({ page, demonstration }) => {
  await openRoute(page, demonstration, "Köln", "Frankfurt am Main", "train=freight");
  await expect(answerOf(page).getByRole("note")).toContainText(/km longer than the shortest way .* load category/);
  await page.getByRole("button", { name: "Check the shortest way" }).click();
  await expect(summaryOf(page)).toHaveText(/^Not compatible.*load category/);

  await page.getByRole("region", { name: "What fails" }).getByRole("button").first().click();
  await expect(page).toHaveURL(/prefer=shortest&stretch=\d+-\d+$/);
  await page.goBack();
  await page.goBack();
  await expect(summaryOf(page)).toHaveText(/^Compatible/);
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
  await expect(page.getByRole("link", { name: "Link to this edition and date" })).toHaveAttribute(
    "href",
    /&date=\d{4}-\d\d-\d\d&edition=\d+$/,
  );
});

test("on a phone, an open question leads to its field, and other fields are kept", async ({ page, demonstration }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await openRoute(page, demonstration, "Amsterdam", "Utrecht", 'train={"length":650,"classB":[]}&prefer=shortest');
  await page.getByText("The train’s description lacks a value", { exact: true }).click();
  await expectAccessible(page);
  await answerOf(page).getByRole("button", { name: "Minimum curve radius" }).click();
  await expect(page.getByRole("spinbutton", { name: "Minimum curve radius" })).toBeFocused();
  await page.keyboard.type("150");
  await page.getByRole("combobox", { name: "Pantographs" }).selectOption("Fitted, as listed below");
  await page.getByRole("combobox", { name: "Head" }).selectOption("1450 mm");
  await expectAccessible(page);
  await page.getByRole("spinbutton", { name: "Minimum curve radius" }).press("Enter");
  await expect(page.getByRole("region", { name: "Checked and in order" })).toContainText("curve radius");
  expect(trainIn(page)).toEqual({ length: 650, classB: [], minCurveRadius: 150, pantographs: [{ head: "1450 mm" }] });
});

test("a bad address names its fields and gives no verdict", async ({ page, demonstration }) => {
  await openRoute(page, demonstration, "Amsterdam", "Utrecht", 'via=nowhere&train={"maxSpeed":"fast"}');
  await expect(page.getByRole("main").getByRole("alert")).toContainText(/via: .*“nowhere”.*train\.maxSpeed: /);
  await expect(answerOf(page)).toHaveCount(0);
});

test.describe("Amsterdam to Rotterdam in the national files", () => {
  skipWithoutReferenceData();

  test.beforeEach(async ({ page, national }) => {
    await openMap(page, `${national}/route?date=2024-01-25`);
    await choosePlace(page, "From", "amsterdam centraal");
    await choosePlace(page, "To", "rotterdam centraal");
    await page.getByRole("button", { name: "Describe the train" }).click();
  });

  test("39.404 km fail on energy supply for a train with 25 kV only", async ({ page }) => {
    await tick(page, "Energy supply systems", "AC 25kV-50Hz");
    await page.getByLabel("Self-powered").selectOption("No");
    await page.getByRole("button", { name: "Check with this train" }).click();
    await expect(summaryOf(page)).toHaveText("Not compatible: 39.404 km of this route fails on energy supply.");
    const failures = page.getByRole("region", { name: "What fails" });
    await expect(failures.getByRole("definition")).toContainText(["AC 25kV-50Hz", "DC 1.5kV"]);

    const scale = page.locator(".leaflet-control-scale");
    await expect(scale).toHaveText("5 km");
    await failures.getByRole("button", { name: "Amsterdam Centraal – Hoofddorp 19.547 km" }).click();
    await expect(scale).toHaveText("2 km");
  });

  test("a diesel with ATB alone is sent by way of Gouda", async ({ page }) => {
    await page.getByLabel("Self-powered").selectOption("Yes");
    await tick(page, "ETCS levels", "None");
    await tick(page, "Class B systems", "ATB First generation");
    await page.getByRole("button", { name: "Check with this train" }).click();
    await expect(answerOf(page).getByRole("note")).toContainText(/Gouda.*11\.955 km longer.*train protection/);
    await expect(answerOf(page)).toContainText("Rotterdam Centraal · 79.570 km");
    expect(trainIn(page)).toEqual({ selfPowered: true, etcsLevels: [], classB: ["ATB First generation"] });
  });
});
