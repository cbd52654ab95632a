import type { MacroElement } from "../network/elements";

/** The points and sections that a writer is given, from the store or from memory. */
export type Elements = AsyncIterable<MacroElement> | Iterable<MacroElement>;
