import { writeFileSync } from "node:fs";
import path from "node:path";
import { text } from "node:stream/consumers";
import { writeRinfXml } from "../../lib/formats/rinf-xml/write";
import { addAccount, signIn } from "../support/accounts";
import { point, section, track } from "../support/elements";
import { rinf } from "../support/portal";
import { expect, withPortal } from "./portals";

export const DATASET = "NL-0084";
const STOPS = { NLA: "Aalden", NLB: "Borger", NLC: "Coevorden", EU001: "=Grens" };
const SPEED = "1.1.1.1.2.4";

/** A line of three sections towards the border. */
export function line({ speed = 140, length = 7.412, stops = Object.keys(STOPS), swapped = [] } = {}) {
  const points = stops.map((id, index) => {
    const [latitude, longitude] = swapped.includes(id) ? [6.5 + index / 10, 52.7] : [52.7, 6.5 + index / 10];
    const railwayLocations = [{ line: "L1", kilometre: index * 7.5 }];
    return point(id, { name: STOPS[id], position: { latitude, longitude }, railwayLocations });
  });
  const sections = stops.slice(1).map((end, index) =>
    section(stops[index], end, {
      lengthKilometres: index === 1 ? length : 7.412,
      tracks: [track({ ITP_NomGauge: 30, IPP_LoadCap: "90 140", IPP_MaxSpeed: index === 0 ? speed : 140 })],
    }),
  );
  return [...points, ...sections];
}

export async function saveXml(file, elements, state = "NL") {
  writeFileSync(file, await text(writeRinfXml({ state, version: "1" }, elements)));
  return file;
}

/** A portal of its own, with `page` signed in as the editor and `approver` as the approver. */
export const withUpdate = ({ page, browser }, walk) =>
  withPortal(async (url, folder) => {
    const approver = await (await browser.newContext({ viewport: { width: 390, height: 800 } })).newPage();
    await signIn(page, url, addAccount(folder, "editor", { datasets: [DATASET] }));
    await signIn(approver, url, addAccount(folder, "approver", { state: "NL" }));
    async function publishByCommand(elements, state) {
      const file = await saveXml(path.join(folder, "release.xml"), elements, state);
      expect(rinf(folder, "import", file, "--published", "2024-01-01").status).toBe(0);
    }
    await walk({ url, folder, approver, publishByCommand });
    await approver.context().close();
  });

export const heading = (page, name) => page.getByRole("heading", { name });
export const press = (page, name) => page.getByRole("button", { name }).click();
export const follow = (page, name) => page.getByRole("link", { name }).first().click();
export const causeOf = (page, title) => page.getByRole("group").filter({ has: page.getByText(title, { exact: true }) });
export const draftOf = (page) => /^.*\/drafts\/[\w-]+/.exec(page.url())[0];

export async function uploadExport(page, url, file) {
  await page.goto(`${url}/drafts/new?dataset=${DATASET}`);
  await page.getByLabel("RINF XML, Turtle, zip or spreadsheet").setInputFiles(file);
  await press(page, "Upload and check");
}

export async function uploadIntoDraft(page, file) {
  await page.getByLabel("Changed file").setInputFiles(file);
  await press(page, "Upload into the draft");
}

export async function submitAndPublish(page, approver, edition) {
  await press(page, "Submit for approval");
  await expect(heading(page, "With the approver")).toBeVisible();
  await approver.goto(`${draftOf(page)}/review`);
  await press(approver, "Publish");
  await expect(heading(approver, `Published as edition ${edition}`)).toBeVisible();
}

export async function beginWorkbook(page, url, folder) {
  await page.goto(`${url}/drafts/new?dataset=${DATASET}`);
  const downloading = page.waitForEvent("download");
  await press(page, "Download as xlsx");
  const download = await downloading;
  const file = path.join(folder, download.suggestedFilename());
  await download.saveAs(file);
  return file;
}

export const speedFromAalden = (value) => ({
  sheet: "Section tracks",
  column: SPEED,
  where: { "Start point": "NLA" },
  value,
});
