import { readdirSync } from "node:fs";
import path from "node:path";
import { tryRole } from "../support/accounts";
import { violationsOn } from "./axe";
import { addressOf, PAGES } from "./every-page";
import { mapOf, openMap } from "./map-page";
import { expect, test } from "./portals";

const TAGS = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"];
const [WIDE, NARROW] = [
  { width: 1360, height: 860 },
  { width: 320, height: 640 },
];

test("every page has a row", () => {
  const pages = readdirSync(path.join(test.info().project.testDir, "../../app"), { recursive: true })
    .filter((file) => path.basename(file) === "page.tsx")
    .map((file) => file.split(path.sep).slice(0, -1))
    .map((folders) => `/${folders.filter((folder) => !folder.startsWith("(")).join("/")}`);
  const listed = PAGES.flatMap(({ rows }) => Object.keys(rows));
  expect([...new Set(listed)].sort()).toEqual(pages.sort());
});

test("axe is shown the one row of a long list that differs", async ({ page }) => {
  const rows = [...Array(20).fill("Halt"), "", "Halt"].map((name) => `<li><a href="/">${name}</a></li>`);
  await page.setContent(`<title>Points</title><ul>${rows.join("")}</ul>`);
  expect((await violationsOn(page, ["cat.name-role-value"])).map(({ id }) => id)).toEqual(["link-name"]);
});

/** What `prepare` can use. The portal is shared, so `tidy` removes what was made. */
async function workshop({ request }, portal) {
  const [api, made] = [`${portal}/api/v1`, []];
  async function post(route, data, params) {
    const response = await request.post(`${api}/${route}`, { data, params });
    expect(response.ok(), await response.text()).toBe(true);
    return response.json();
  }
  const read = async (route) => (await request.get(`${api}/${route}`)).json();
  const { sections } = await post("routes", { from: "NLDEMO001", to: "NLDEMO012" });
  return {
    post,
    section: sections[0].id,
    async make(route, data, params) {
      const { id } = await post(route, data, params);
      made.push(`${api}/${route}/${id}`);
      return id;
    },
    async check(draft) {
      await post(`drafts/${draft}/check`, {});
      await expect.poll(async () => (await read(`drafts/${draft}`)).status, { timeout: 60_000 }).not.toBe("checking");
    },
    tidy: () => Promise.all(made.map((address) => request.delete(address))),
  };
}

async function faultsAt(page, address) {
  await page.setViewportSize(WIDE);
  const response = await page.goto(address);
  if (!response.ok() || response.url() !== address) return [`answers ${response.status()} from ${response.url()}`];
  await expect(page.locator("[aria-busy=true]")).toHaveCount(0);
  const violations = await violationsOn(page, TAGS);
  await page.setViewportSize(NARROW);
  const overflow = () => page.evaluate(() => document.documentElement.scrollWidth - window.innerWidth);
  // Maps and charts take a moment to follow the window.
  await expect.soft.poll(overflow, { message: `${address} is wider than 320 px`, timeout: 3000 }).toBe(0);
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

for (const { persona, prepare = () => ({}), rows } of PAGES) {
  const pages = `the ${persona}'s pages from ${Object.keys(rows)[0]} on`;
  test(`axe finds nothing on ${pages}, and they fit 320 px`, async ({ page, demonstration }) => {
    test.setTimeout(Object.keys(rows).length * 15_000 + 60_000);
    if (persona !== "visitor") await tryRole(page, demonstration, persona);
    const tools = await workshop(page, demonstration);
    try {
      const prepared = await prepare(tools);
      for (const [name, row] of Object.entries(rows))
        expect.soft(await faultsAt(page, demonstration + addressOf(name, row, prepared)), name).toEqual([]);
    } finally {
      await tools.tidy();
    }
  });
}

async function tabTo(page, control) {
  await control.waitFor();
  for (let presses = 0; presses < 150; presses++) {
    if (await control.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press("Tab");
  }
  throw new Error(`Tab does not reach ${control}`);
}

async function enter(page, control) {
  await tabTo(page, control);
  await page.keyboard.press("Enter");
}

test("the keyboard alone leads from the start page to a verdict, and keeps its place", async ({
  page,
  demonstration,
}) => {
  await openMap(page, demonstration);
  await enter(page, page.getByRole("link", { name: "Skip to the content" }));
  await enter(page, page.getByRole("link", { name: "Check a route", exact: true }));
  for (const [end, place] of Object.entries({ From: "Amsterdam", To: "Arnhem" })) {
    await tabTo(page, page.getByRole("combobox", { name: end, exact: true }));
    await page.keyboard.type(place);
    await expect(page.getByRole("option", { name: place }).first()).toBeVisible();
    await expect(async () => {
      await page.keyboard.press("Enter");
      await expect(page).toHaveURL(new RegExp(`${end.toLowerCase()}=`), { timeout: 2000 });
    }).toPass();
  }
  const train = page.getByRole("combobox", { name: "Train" });
  await tabTo(page, train);
  await page.keyboard.press("ArrowDown");
  const verdict = page.getByRole("region", { name: "Answer" }).getByRole("heading", { level: 2 }).first();
  await expect(verdict).toHaveText(/^(Compatible|Not compatible|Cannot be decided)/);
  await expect(page).toHaveURL(/train=/);
  await expect(train).toBeFocused();
});

const kilometresIn = async (part) => Number(/([\d,.]+) km/.exec(await part.textContent())[1].replaceAll(",", ""));

test("a class of the map is listed with the legend's length, and a reach leads to its reasons", async ({
  page,
  demonstration,
}) => {
  await openMap(page, `${demonstration}/?theme=energy`);
  const row = page.getByRole("button", { name: /^DC 1\.5 kV/ });
  const length = await kilometresIn(row);
  await row.press("Enter");
  await page.getByRole("link", { name: "List these sections as a table" }).press("Enter");
  expect(await kilometresIn(page.getByText(/sections of line, .* in all/))).toBeCloseTo(length, 0);
  await expect(page.getByRole("cell", { name: /^DC 1\.5 kV/ })).toHaveCount(25);

  await openMap(page, `${demonstration}/reach?train=freight&depot=NLDEMO001`);
  await page.getByRole("link", { name: "List all sections as a table" }).press("Enter");
  const section = page.getByRole("rowheader").getByRole("link").first();
  const name = await section.textContent();
  await section.press("Enter");
  await expect(page.getByRole("heading", { name })).toBeVisible();
  await expect(mapOf(page)).toBeVisible();
});
