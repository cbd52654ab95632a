/** Records a register of this version: `npx tsx tests/store/recorded/record.ts`, after `npm run build:command`. */
import path from "node:path";
import { Register } from "@/lib/snapshot/register";
import { withFile } from "@/lib/store/sqlite/file";
import { tablesOf } from "@/lib/store/sqlite/tables";
import { Store } from "@/lib/store/store";
import { endFile } from "../../support/endings";
import { scratchFolder } from "../../support/register";
import { fill } from "./fill";
import { migrationHashes } from "./migrations";
import { readBack, READERS } from "./read-back";
import { writeRecording } from "./recording";

const store = new Store(path.join(scratchFolder(), "register.db"));
const keys = await fill(new Register(store));
const [sqlite, postgresql] = ["sqlite", "postgresql"].map(migrationHashes);

const lines = [
  ["migrations", "sqlite", sqlite],
  ["migrations", "postgresql", postgresql],
  ...Object.entries(keys).map((key) => ["key", ...key]),
];
withFile(store.location, (database) => {
  // The copy of the catalogue would be half the file.
  database.exec(`DELETE FROM "Parameter" WHERE "statedId" <> 'IPP_MaxSpeed'`);
  for (const { name, columns } of tablesOf(database)) {
    const rows = database.prepare(`SELECT * FROM "${name}"`).raw().all();
    if (rows.length === 0) console.warn(`${name} has no row. If it keeps anything for long, add one in fill.ts.`);
    else lines.push(["table", name, columns], ...rows.map((cells) => ["row", name, cells]));
  }
});
for (const subject of Object.keys(READERS)) lines.push(["reading", subject, await readBack(subject, store, keys)]);

writeRecording(Object.keys(sqlite).at(-1), lines);
await store.close();
await endFile();
