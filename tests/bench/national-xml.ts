import { createWriteStream } from "node:fs";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import yauzl from "yauzl";
import { referencePath } from "../support/reference-folder";

/** Unpacks a national file into the folder, as xmllint needs it, and gives its path. */
export async function unpackNational(name, folder) {
  const file = path.join(folder, name.replace(/\.zip$/, ".xml"));
  const zip = await yauzl.openPromise(referencePath("data", "rinf", name));
  for await (const entry of zip.eachEntry())
    await pipeline(await zip.openReadStreamPromise(entry), createWriteStream(file));
  return file;
}
