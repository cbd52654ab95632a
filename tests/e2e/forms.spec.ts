import { addAccount, signIn } from "../support/accounts";
import { violationsOn } from "./axe";
import { expect, test as base, withPortal } from "./portals";

const DATASET = "SE-0074";
const SPEED = "Maximum permitted speed";

/** An empty register of its own, since these tests publish. */
const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  own: [({}, use) => withPortal((url, folder) => use({ url, folder })), { scope: "worker", timeout: 120_000 }],
});
test.describe.configure({ mode: "serial", timeout: 240_000 });

const input = (page, name) => page.getByLabel(name, { exact: true });
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const follow = (page, name) => page.getByRole("link", { name, exact: true }).first().click();
const heading = (page, name) => expect(page.getByRole("heading", { name }).first()).toBeVisible();
const accessible = async (page) => expect(await violationsOn(page)).toEqual([]);
const post = async (page, address, data = {}) => (await page.request.post(address, { data })).json();

async function fill(page, values) {
  await page.waitForLoadState("networkidle");
  for (const [name, value] of Object.entries(values))
    await (typeof value === "string" ? input(page, name).fill(value) : input(page, name).selectOption(value));
}

async function addPoint(page, id, name, kilometre, place) {
  await follow(page, "Add a point");
  await fill(page, {
    "Name of operational point": name,
    "Unique OP ID": id,
    "Type of operational point": { label: "station" },
    "Railway location of Operational point: Place on the line": kilometre,
    "Railway location of Operational point: Line": "7",
  });
  await place();
  await press(page, "Mark open values as not yet available");
  await press(page, "Save");
  await heading(page, name);
}

test("a small line is built by forms alone, published and routed over @postgresql", async ({
  page,
  own: { url, folder },
}) => {
  await signIn(page, url, addAccount(folder, "editor", { datasets: [DATASET] }));
  const { id } = await post(page, `${url}/api/v1/drafts?dataset=${DATASET}&from=release`);
  const [finder, api] = [`${url}/drafts/${id}/edit`, `${url}/api/v1/drafts/${id}`];
  const [latitude, longitude] = ["Latitude", "Longitude"].map(
    (axis) => `Geographical location of operational point: ${axis}`,
  );

  await page.goto(finder);
  await addPoint(page, "SEALV", "Älvby", "0", () => fill(page, { [latitude]: "59,3", [longitude]: "15,2" }));
  await page.goto(finder);
  await addPoint(page, "SEBRO", "Bro <b>", "12,5", async () => {
    await page.locator(".leaflet-container").click({ position: { x: 200, y: 60 } });
    await expect(input(page, latitude)).toHaveValue(/^59\.3\d{4}$/);
    await accessible(page);
  });

  await page.goto(`${finder}/points/SEALV`);
  await follow(page, "Add a section from here");
  await fill(page, {
    "National line identification": "7",
    "Operational point at end of section of line": "SEBRO",
    "Length of section of line": "12,5",
  });
  await press(page, "Save");
  await heading(page, "Älvby – Bro <b>");

  await follow(page, "Add a track");
  await fill(page, {
    "Identification of track": "1",
    "Normal running direction": { label: "Both directions" },
    "Network type": { label: "TEN CR" },
    "Nominal track gauge": { label: "1435 mm" },
  });
  await press(page, "Mark open values as not yet available");
  await input(page, `Answer for ${SPEED}`).selectOption("Value");
  await press(page, "Save");
  const summary = page.getByRole("alert").filter({ hasText: "There is a problem" });
  await expect(summary).toBeFocused();
  await expect(summary.getByRole("link")).toHaveText([new RegExp(`^${SPEED}: Give a value`)]);
  await accessible(page);
  await summary.getByRole("link").click();
  await page.keyboard.type("120");
  await press(page, "Save");
  await heading(page, "Track 1");

  await press(page, "Copy");
  await fill(page, { "Id of the copy": "2" });
  await press(page, "Make the copy");
  await heading(page, "Track 2");

  await follow(page, "The section");
  await page.waitForLoadState("networkidle");
  await press(page, "Split");
  await fill(page, {
    "Id of the point": "SEMIT",
    "Name of the point": "Mitten",
    "Type of the point": { label: "junction" },
    "Distance from Älvby (km)": "4,5",
  });
  await press(page, "Split the section");
  await heading(page, "Älvby – Mitten");

  await page.goto(`${finder}?q=alvby`);
  await accessible(page);
  await follow(page, "All tracks of line 7");
  await fill(page, { "Parameter to set": { label: SPEED } });
  await fill(page, { [SPEED]: "140" });
  await accessible(page);
  await press(page, "Set on 4 tracks");
  await expect(page.getByRole("cell", { name: "140 km/h" })).toHaveCount(4);

  await post(page, `${api}/check`);
  await expect.poll(async () => (await (await page.request.get(api)).json()).status, { timeout: 60_000 }).toBe("ready");
  await post(page, `${api}/submit`);
  const { headers } = addAccount(folder, "approver", { state: "SE" });
  expect((await page.request.post(`${api}/publish`, { headers, data: {} })).status()).toBe(200);

  const route = await post(page, `${url}/api/v1/routes`, {
    from: "SEALV",
    to: "SEBRO",
    train: { wheelsetGauges: [1668] },
  });
  expect(route).toMatchObject({ points: ["SEALV", "SEMIT", "SEBRO"], lengthMetres: 12_500, verdict: "incompatible" });
  expect(route.findings).toContainEqual(expect.objectContaining({ rule: "track-gauge", registerValue: "1435 mm" }));
});

test("two people who change one track see both values, and choose @postgresql", async ({
  browser,
  own: { url, folder },
}) => {
  const [anna, bo] = [await (await browser.newContext()).newPage(), await (await browser.newContext()).newPage()];
  await signIn(anna, url, addAccount(folder, "editor", { datasets: [DATASET], email: "anna@example.org" }));
  await signIn(bo, url, addAccount(folder, "editor", { datasets: [DATASET], email: "bo@example.org" }));
  const { id } = await post(anna, `${url}/api/v1/drafts?dataset=${DATASET}&from=release`);
  for (const page of [anna, bo]) {
    await page.goto(
      `${url}/drafts/${id}/edit/sections/${DATASET}~7~SEALV~SEMIT?kind=section-track&path=1&parameter=IPP_MaxSpeed`,
    );
    await expect(input(page, SPEED)).toBeFocused();
  }
  const save = async (page, speed) => {
    await input(page, SPEED).fill(speed);
    await press(page, "Save");
  };

  await save(anna, "100");
  await expect(anna.getByText("Saved in the draft.")).toBeVisible();
  await save(bo, "80");
  await expect(bo.getByRole("columnheader", { name: "Saved by anna@example.org" })).toBeVisible();
  await expect(bo.getByRole("row", { name: SPEED }).getByRole("cell")).toHaveText(["100 km/h", "80 km/h"]);
  await accessible(bo);
  await press(bo, "Keep mine");
  await expect(bo.getByText("Saved in the draft.")).toBeVisible();

  await save(anna, "90");
  await press(anna, "Keep theirs");
  await expect(input(anna, SPEED)).toHaveValue("80");
  await press(anna, "Undo");
  await expect(input(anna, SPEED)).toHaveValue("100");
});
