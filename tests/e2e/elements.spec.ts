import { writeFileSync } from "node:fs";
import path from "node:path";
import { rinf } from "../support/portal";
import { violationsOn } from "./axe";
import { ODD_FILE, ODD_IDS, ODD_LINE } from "./odd-ids";
import { expect, test, withPortal } from "./portals";

const title = (page) => page.getByRole("heading", { level: 1 });

async function expectUsable(page) {
  expect(await violationsOn(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth <= window.innerWidth)).toBe(true);
}

test("leads from the states down to a point on a phone, and keeps the date", async ({ page, demonstration }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await page.goto(`${demonstration}/states?date=2025-06-01`);
  await expectUsable(page);

  await page.getByRole("link", { name: "Netherlands" }).click();
  await page.getByLabel("Line, or a place on it").fill("rotterdam");
  await page.getByRole("button", { name: "Filter" }).click();
  await expect(page).toHaveURL(/q=rotterdam/);
  await expectUsable(page);

  await page.getByRole("table", { name: "Lines" }).getByRole("link").first().click();
  await expect(title(page)).toContainText("Line");
  await expectUsable(page);

  await page
    .getByRole("link", { name: /Rotterdam/ })
    .first()
    .click();
  await expect(page.getByRole("row", { name: /^Maximum permitted speed/ })).toContainText("km/h");
  await expect(page.locator(".recharts-area").first()).toBeVisible();
  await expectUsable(page);

  await page
    .getByRole("heading", { name: /Rotterdam/, level: 2 })
    .getByRole("link")
    .first()
    .click();
  await expect(page.getByRole("link", { name: "Route from here" })).toHaveAttribute(
    "href",
    /^\/route\?from=.+&date=2025-06-01$/,
  );
  await expect(page).toHaveTitle(/Rotterdam/);
  await expectUsable(page);
});

test("answers unknown ids with 404, and says what is wrong with a date or edition", async ({
  page,
  request,
  demonstration,
}) => {
  for (const address of [
    "states/XX",
    "lines/XX-0000/1",
    "sections/x",
    "points/x",
    "api/v1/points/x",
    "api/v1/sections/x",
  ])
    expect((await request.get(`${demonstration}/${address}`)).status(), address).toBe(404);

  await page.goto(`${demonstration}/states/NL?edition=0&date=2025-06-01`);
  await expect(title(page)).toHaveText("Netherlands is not in the register on 1 Jun 2025");
  await page
    .getByRole("link", { name: /^Show as of/ })
    .first()
    .click();
  await expect(title(page)).toHaveText("Netherlands");

  await page.goto(`${demonstration}/states/NL?date=2024-02-30`);
  await expect(title(page)).toHaveText("“2024-02-30” is not a date");
  await page.goto(`${demonstration}/states/NL?edition=9999`);
  await expect(title(page)).toHaveText("There is no edition “9999”");
  await page.getByRole("link", { name: "Show today’s register" }).click();
  await expect(title(page)).toHaveText("Netherlands");
});

function importOddFile(folder) {
  const file = path.join(folder, "odd.xml");
  writeFileSync(file, ODD_FILE);
  const { status, stderr } = rinf(folder, "import", file);
  expect(status, stderr).toBe(0);
}

test("odd ids survive the address, and a closed point offers a date", ({ page, request }) =>
  withPortal(
    async (url) => {
      await page.goto(`${url}/states/AT`);
      await page.getByRole("table", { name: "Lines" }).getByRole("link").click();
      await expect(title(page)).toHaveText(`Line ${ODD_LINE}`);
      await page.getByRole("table", { name: "Sections" }).getByRole("link").first().click();
      await page.getByText("The 2 steps as a table").click();
      await expect(page.getByRole("table", { name: "Track 1" }).getByRole("cell")).toHaveText([
        "km 0.00",
        "+4.0 mm/m",
        "km 6.00",
        "-1.5 mm/m",
      ]);
      await page.getByRole("heading", { name: "Start:" }).getByRole("link").click();

      for (const [index, id] of ODD_IDS.entries()) {
        if (index > 0) {
          await page.getByRole("link", { name: `Section to <em>Halt ${index}</em>` }).click();
          await page.getByRole("heading", { name: "End:" }).getByRole("link").click();
        }
        await expect(title(page)).toHaveText(`<em>Halt ${index}</em>`);
        await expect(page).toHaveTitle(new RegExp(`^<em>Halt ${index}`));
        const point = await (await request.get(`${url}/api/v1${new URL(page.url()).pathname}`)).json();
        expect(point.id).toBe(id);
        const section = await (await request.get(`${url}/api/v1/sections/${point.sections[0]}`)).json();
        expect([section.from, section.to]).toContain(id);
        expect(section.tracks[0].values).toContainEqual(
          expect.objectContaining({
            table1: "1.1.1.1.2.4",
            xmlId: "IPP_MaxSpeed",
            state: "given",
            label: "120 km/h",
            stated: "120",
          }),
        );
        await page.getByLabel("As of").fill("2024-01-25");
        await page.getByRole("button", { name: "Show", exact: true }).click();
        await expect(page.getByRole("link", { name: "Show on the map" })).toHaveAttribute("href", /date=2024-01-25/);
        await expect(title(page)).toHaveText(`<em>Halt ${index}</em>`);
        await page.goBack();
        await expect(page.getByRole("link", { name: "Show on the map" })).not.toHaveAttribute("href", /date=/);
      }

      const refused = await request.get(`${url}/api/v1/points/ATCLOSED?date=2024-01-25`);
      expect([refused.status(), (await refused.json()).detail]).toEqual([
        404,
        expect.stringContaining("valid on 2020-12-31"),
      ]);
      await page.goto(`${url}/points/ATCLOSED?date=2024-01-25`);
      await expect(title(page)).toContainText("is not valid on 25 Jan 2024");
      await page.getByRole("link", { name: "Show as of 31 Dec 2020" }).click();
      await expect(title(page)).toHaveText("<em>Halt 9</em>");
    },
    { prepare: importOddFile },
  ));
