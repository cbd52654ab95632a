/** Runs before `npm test`, so that its two halves find the national files imported. */
import { existsSync } from "node:fs";
import { importedFolder } from "./support/national-import";
import { referencePath } from "./support/reference-folder";

if (existsSync(referencePath("data", "rinf"))) importedFolder();
