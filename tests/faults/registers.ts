/** Small registers of the invented network, and ways to look into them. */
import { hash } from "node:crypto";
import { copyFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { text } from "node:stream/consumers";
import { expect } from "vitest";
import { addAccount } from "@/lib/access/accounts";
import { grantSchema } from "@/lib/access/grant";
import { createToken } from "@/lib/access/tokens";
import { generateNetwork, latestReleases } from "@/lib/demonstration/generate";
import { readFile } from "@/lib/formats/read-file";
import { writeRinfXml } from "@/lib/formats/rinf-xml/write";
import { importDelivery } from "@/lib/releases/import-delivery";
import { stagingIn } from "@/lib/releases/staging";
import { verifyRegister } from "@/lib/releases/verify";
import { writeBackup } from "@/lib/store/backup";
import { textsOf, withFile } from "@/lib/store/sqlite/file";
import { tablesOf } from "@/lib/store/sqlite/tables";
import { Store } from "@/lib/store/store";
import { scratchFolder } from "../support/register";
import { IN_FULL } from "./extent";
import { command } from "./processes";

export const DATASET = "NL-DEM1";

export const fileIn = ({ folder }) => path.join(folder, "register.db");

export function inStore(place, work) {
  const store = new Store(place.database ?? fileIn(place));
  return work(store).finally(() => store.close());
}

/** The variants differ in their points' names. */
export function generatedXml(variant, state = "NL") {
  const release = latestReleases(generateNetwork()).find((one) => one.state === state);
  const renamed = (element) =>
    element.kind === "point" ? { ...element, name: `${element.name} ${variant}` } : element;
  return text(writeRinfXml(release, Array.from(release.elements(), renamed)));
}

export async function generatedFile(variant, state) {
  const file = path.join(scratchFolder(), "network.xml");
  writeFileSync(file, await generatedXml(variant, state));
  return file;
}

export const importInto = (place, file) =>
  inStore(place, (store) => importDelivery(stagingIn(store), path.basename(file), readFile(file)));

const GRANTS = { editor: { datasets: [DATASET] }, approver: { state: "NL" }, undertaking: { company: "9901" } };

/** One release, and a token for each role. */
export async function firstRegister(place = { folder: scratchFolder() }) {
  await importInto(place, await generatedFile(1));
  const tokens = {};
  await inStore(place, async (store) => {
    for (const [role, grant] of Object.entries(GRANTS)) {
      const [{ id }] = await addAccount(store, "test", `${role}@example.org`, grantSchema.parse({ role, ...grant }));
      tokens[role] = (await createToken(store, "test", { id }, "test")).token;
    }
  });
  return { ...place, tokens };
}

export async function backupOf(place) {
  const file = path.join(scratchFolder(), "register.backup");
  await writeBackup(fileIn(place), file);
  return file;
}

/** A data folder with a copy of the file, at whatever schema that has. */
export function placeWith(backup, folder = scratchFolder()) {
  copyFileSync(backup, fileIn({ folder }));
  withFile(fileIn({ folder }), (database) => database.exec("PRAGMA journal_mode = WAL"));
  return { folder };
}

export const rowsOf = (place, query) => withFile(fileIn(place), (database) => database.prepare(query).raw().all());

const digestOf = (rows) => hash("sha1", JSON.stringify(rows.map((row) => JSON.stringify(row)).sort()));

/** The schema and every row, in short. It migrates nothing. */
export const everythingIn = (place) =>
  withFile(fileIn(place), (database) => ({
    migrations: textsOf(database, "SELECT name FROM _migrations ORDER BY name"),
    schema: digestOf(database.prepare("SELECT name, sql FROM sqlite_master").raw().all()),
    ...Object.fromEntries(
      tablesOf(database).map(({ name }) => [name, digestOf(database.prepare(`SELECT * FROM "${name}"`).raw().all())]),
    ),
  }));

/** What readers see, and what the audit log says of it. */
export const publishedIn = (place) => ({
  releases: rowsOf(place, `SELECT edition, "datasetId", hash, counts FROM "Release" ORDER BY edition`),
  audit: rowsOf(place, `SELECT action, subject FROM "AuditEntry" ORDER BY id`),
});

/** The sample saves the start of a process, and calls what `rinf verify` calls. */
export async function expectWhole(place) {
  if (IN_FULL) expect(await command(place, "verify")).toMatchObject({ status: 0, stderr: "" });
  else expect((await inStore(place, verifyRegister)).faults).toEqual([]);
}
