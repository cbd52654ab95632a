import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

/** The tests' temporary files all go beneath one folder, which is removed after the run. */
export default function useTemporaryFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), "rinf-"));
  Object.assign(process.env, { TMPDIR: folder, TEMP: folder });
  return () => rmSync(folder, { recursive: true, force: true });
}
