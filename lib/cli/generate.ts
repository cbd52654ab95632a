import { mkdir } from "node:fs/promises";
import path from "node:path";
import { generateNetwork, latestReleases } from "../demonstration/generate";
import { writeRinfXml } from "../formats/rinf-xml/write";
import { words } from "../language/words";
import { print, printJson } from "./terminal";
import { writeWholeFile } from "./write-file";

export interface GenerateOptions {
  readonly points?: number;
  readonly seed?: number;
  readonly out: string;
  readonly json?: boolean;
}

export async function generate({ points, seed, out, json }: GenerateOptions): Promise<void> {
  await mkdir(out, { recursive: true });
  const files: string[] = [];
  for (const release of latestReleases(generateNetwork({ points, seed }))) {
    const file = path.join(out, `invented-${release.state}.xml`);
    await writeWholeFile(file, writeRinfXml(release, release.elements()));
    files.push(file);
    if (!json) print(words("command.generated", { file }));
  }
  if (json) printJson({ files });
}
