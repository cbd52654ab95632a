import { writeFileSync } from "node:fs";
import path from "node:path";
import { rinf } from "../support/portal";
import { choosePlace, expectAccessible, hoverMiddle, mapOf, openMap, placeNamed, viewOf } from "./map-page";
import { expect, skipWithoutReferenceData, test, withPortal } from "./portals";

const legendOf = (page) => page.getByRole("list", { name: "Legend" });

/** How many pixels of the map's canvases have exactly this colour. */
const pixelsOf = (page, [red, green, blue]) =>
  page.evaluate(
    (colour) =>
      [...document.querySelectorAll("#map canvas")]
        .map(
          (canvas) =>
            new Uint32Array(canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.buffer),
        )
        .reduce((sum, pixels) => sum + pixels.filter((pixel) => pixel === colour).length, 0),
    ((255 << 24) | (blue << 16) | (green << 8) | red) >>> 0,
  );

async function colourInLegend(page, name) {
  const swatch = legendOf(page).getByRole("button", { name }).locator("path");
  return (await swatch.evaluate((line) => getComputedStyle(line).stroke)).match(/\d+/g).map(Number);
}

test("draws each theme in its legend's colours, from one geometry and one host", async ({ page, demonstration }) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await openMap(page, demonstration);
  await expectAccessible(page);

  for (const [theme, row] of [
    ["Track gauge", "1668 mm"],
    ["Loading gauge", "GC"],
    ["Load category", "D4 or D4xL"],
    ["ETCS and class B", "Class B, no ETCS"],
    ["TEN class", "TEN high speed"],
    ["Infrastructure manager", "DEM1 (DE)"],
    ["Completeness of the data", "All required values"],
    ["Energy supply", "AC 15 kV"],
  ]) {
    await page.getByLabel("Colour by").selectOption(theme);
    const colour = await colourInLegend(page, row);
    await expect.poll(() => pixelsOf(page, colour), { message: theme }).toBeGreaterThan(20);
  }

  const otherClass = await colourInLegend(page, "AC 15 kV");
  await legendOf(page).getByRole("button", { name: "DC 3 kV" }).click();
  await expect.poll(() => pixelsOf(page, otherClass)).toBe(0);

  await page.getByRole("link", { name: "Check a route" }).click();
  await expect(page.getByRole("heading", { name: "Route check" })).toBeVisible();
  expect(requests.filter((url) => url.includes("/map/geometry"))).toHaveLength(1);
  expect(requests.filter((url) => !url.startsWith(demonstration))).toEqual([]);
});

test("keeps theme and view in the address, and Back returns to them", async ({ page, demonstration }) => {
  await openMap(page, `${demonstration}/?view=50,10,6`);
  const scale = page.locator(".leaflet-control-scale");
  await page.getByRole("button", { name: "Zoom in" }).click();
  await expect(page).toHaveURL(/view=[\d.]+,[\d.]+,7$/);
  const scaleBefore = await scale.textContent();
  await page.getByLabel("Colour by").selectOption("Energy supply");
  await expect(page).toHaveURL(/,7&theme=energy$/);

  await choosePlace(page, "Go to a place", "gouda");
  await expect(page).toHaveURL(/\?theme=energy&point=/);
  await expect(mapOf(page).getByRole("link", { name: "Gouda" })).toBeInViewport();
  await expect(scale).toHaveText("2 km");

  await page.goBack();
  await expect(scale).toHaveText(scaleBefore);
  await page.goBack();
  await expect(legendOf(page)).toContainText("160 to 199 km/h");
});

test("a click on a point offers its page and a route from it", async ({ page, demonstration }) => {
  const gouda = await placeNamed(demonstration, "Gouda");
  await openMap(page, `${demonstration}/?${viewOf(gouda)}`);
  await hoverMiddle(page, "Gouda");
  await mapOf(page).click();
  await expect(mapOf(page).getByRole("link", { name: "Gouda" })).toHaveAttribute("href", `/points/${gouda.id}`);
  await mapOf(page).getByRole("button", { name: "From here" }).click();
  await expect(page.getByRole("combobox", { name: "From" })).toHaveValue("Gouda");
});

test("says what is wrong with an address, and when a part cannot be loaded", async ({ page, demonstration }) => {
  await page.goto(`${demonstration}/?edition=9999`);
  await expect(page.getByRole("main").getByRole("alert")).toContainText("edition: There is no such edition.");
  await page.goto(`${demonstration}/?point=nowhere`);
  await expect(page.getByRole("main").getByRole("alert")).toContainText("No operational point “nowhere”");

  await page.route("**/map/geometry*", (route) => route.abort());
  await page.goto(demonstration);
  await expect(mapOf(page).getByRole("alert")).toContainText("could not be loaded");
});

test("payloads are compressed, revalidated, and refused for another network", async ({ demonstration }) => {
  const url = `${demonstration}/api/v1/map/geometry`;
  const first = await fetch(url, { headers: { "accept-encoding": "gzip" } });
  expect(first.headers.get("content-encoding")).toBe("gzip");
  expect((await first.json()).marks.length).toBeGreaterThan(200);
  expect((await fetch(url, { headers: { "if-none-match": first.headers.get("etag") } })).status).toBe(304);
  expect((await fetch(`${url}?fingerprint=other`)).status).toBe(404);
});

const pointXml = (id, name, longitude) => `<OperationalPoint>
  <OPName Value="${name}"/><UniqueOPID Value="${id}"/><OPTafTapCode IsApplicable="NYA"/><OPType Value="10"/>
  <OPGeographicLocation Longitude="${longitude}" Latitude="52"/><OPRailwayLocation Kilometer="0" NationalIdentNum="L1"/>
</OperationalPoint>`;

const fileWith = (speed) => `<RINFData><MemberStateCode Code="NL" Version="1.12"/>
${pointXml("NLW", "&lt;b&gt;West&lt;/b&gt;", 5)}${pointXml("NLE", "East", 5.2)}
<SectionOfLine ValidityDateStart="2019-01-01" ValidityDateEnd="2020-12-31">
  <SOLIMCode Value="0084"/><SOLLineIdentification Value="L1"/><SOLOPStart Value="NLW"/><SOLOPEnd Value="NLE"/>
  <SOLLength Value="13.7"/><SOLNature Value="10"/>
  <SOLTrack><SOLTrackIdentification Value="1"/><SOLTrackDirection Value="30"/>
    <SOLTrackParameter ID="IPP_MaxSpeed" IsApplicable="Y" Value="${speed}"/>
  </SOLTrack>
</SectionOfLine></RINFData>`;

test("from an empty register to a lapsed section that is hovered and opened", ({ page }) =>
  withPortal(async (portal, folder) => {
    const deliver = (text) => {
      writeFileSync(path.join(folder, "nl.xml"), text);
      expect(rinf(folder, "import", path.join(folder, "nl.xml"))).toMatchObject({ status: 0 });
    };
    await openMap(page, portal);
    await expect(page.getByText("rinf import FILE")).toBeVisible();

    deliver(fileWith(140));
    await openMap(page, `${portal}/?theme=energy&view=52,5.1,10`);
    await expect(page.getByRole("note")).toContainText("NL-0084 (2020-12-31)");
    await hoverMiddle(page, "<b>West</b> – East");
    await expect(page.getByRole("tooltip")).toContainText("No dataIts dataset has lapsed.");

    // An import in between does not reach a map that is open.
    deliver(fileWith(60));
    await page.getByLabel("Colour by").selectOption("Maximum speed");
    await hoverMiddle(page, "120 to 159 km/hHere: 140 km/h");
    await mapOf(page).click();
    await expect(page).toHaveURL(`${portal}/sections/NL-0084~L1~NLW~NLE`);
  }));

test("RINF_TILE_URL adds a tile server's map, with its credit", async ({ page }) => {
  Object.assign(process.env, { RINF_TILE_URL: "/icon.svg?tile={z}/{x}/{y}", RINF_TILE_CREDIT: "<i>Our tiles</i>" });
  await withPortal(async (portal) => {
    await openMap(page, `${portal}/?view=50,10,6`);
    await expect(mapOf(page).locator('img[src$="tile=6/33/21"]')).toBeVisible();
    await expect(mapOf(page)).toContainText("<i>Our tiles</i> · Base map: Natural Earth");
  }).finally(() => {
    delete process.env.RINF_TILE_URL;
    delete process.env.RINF_TILE_CREDIT;
  });
});

test.describe("with the national files", () => {
  skipWithoutReferenceData();

  test("the first view of Europe takes under 500 kB in all", async ({ page, national }) => {
    const sizes = [];
    page.on("requestfinished", (request) => sizes.push(request.sizes()));
    await openMap(page, `${national}/?date=2024-01-25`);
    await page.waitForLoadState("networkidle");
    await expect(legendOf(page)).toContainText("No data");
    const bytes = (await Promise.all(sizes)).reduce((sum, { responseBodySize }) => sum + responseBodySize, 0);
    expect(bytes).toBeGreaterThan(100_000);
    expect(bytes).toBeLessThan(500_000);
  });
});
