import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import yazl from "yazl";
import { ReadingStopped } from "@/lib/formats/delivery";
import { readFile } from "@/lib/formats/read-file";
import { writeRinfXml } from "@/lib/formats/rinf-xml/write";

export const folder = mkdtempSync(path.join(tmpdir(), "rinf-formats-"));

/** All that a file delivers, and the finding that stopped it, if any. */
export async function readPath(file, options?) {
  const delivered = [];
  let stop;
  try {
    for await (const batch of readFile(file, options)) delivered.push(...batch);
  } catch (error) {
    if (!(error instanceof ReadingStopped)) throw error;
    stop = error;
  }
  const ofType = (type) => delivered.filter((item) => item.type === type).map((item) => item[type]);
  const [parts, elements, findings] = ["part", "element", "finding"].map(ofType);
  return { delivered, parts, elements, findings, stopped: stop?.finding, stoppedIn: stop?.source };
}

export function read(content, { name = "network.xml", ...options } = {}) {
  const file = path.join(folder, name);
  writeFileSync(file, content);
  return readPath(file, options);
}

export async function written(part, elements) {
  const pieces = [];
  for await (const piece of writeRinfXml(part, elements)) pieces.push(piece);
  return pieces.join("");
}

export function zipOf(entries, options = {}) {
  const zip = new yazl.ZipFile();
  for (const [name, content] of Object.entries(entries)) {
    if (name.endsWith("/")) zip.addEmptyDirectory(name);
    else zip.addBuffer(Buffer.from(content), name, options);
  }
  zip.end();
  return buffer(zip.outputStream);
}

export const withoutOrigins = (elements) =>
  JSON.parse(JSON.stringify(elements, (key, value) => (key === "origin" ? undefined : value)));
