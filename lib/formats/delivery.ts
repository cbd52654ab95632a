import type { MacroElement } from "../network/elements";
import type { Finding } from "../validation/findings";

/** What one document says about one member state. It becomes one release. */
export interface Part {
  /** The file's name, or the entry's within a zip. */
  readonly source: string;
  readonly state: string;
  /** The deliverer's own version number, as written. */
  readonly version: string;
}

/** What a reader yields, in batches. A part comes before its elements, and is the same object in each. */
export type Delivered =
  | { readonly type: "part"; readonly part: Part }
  | { readonly type: "element"; readonly part: Part; readonly element: MacroElement }
  | { readonly type: "finding"; readonly part: Part; readonly finding: Finding };

/** Reading cannot go on. */
export class ReadingStopped extends Error {
  constructor(
    readonly source: string,
    readonly finding: Finding,
  ) {
    super(`${source}: ${finding.rule}`);
  }
}
