import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { importDelivery } from "@/lib/releases/import-delivery";
import { stagingIn } from "@/lib/releases/staging";
import { checkRoute } from "@/lib/retrieval/routes/check";
import { routeQuestionSchema } from "@/lib/retrieval/routes/question";
import { Register } from "@/lib/snapshot/register";
import { Store } from "@/lib/store/store";
import { locationOf } from "./database";
import { point } from "./elements";
import { atEndOfFile } from "./endings";

/** A folder that is removed after the test file. */
export function scratchFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), "rinf-test-"));
  atEndOfFile(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** An empty register in a real database. */
export function newRegister(options = {}) {
  const store = new Store(locationOf(scratchFolder()));
  atEndOfFile(() => store.close());
  return new Register(store, options);
}

export function deliveryOf(elements, state = "NL") {
  const part = { source: "test.xml", state, version: "1" };
  return [[{ type: "part", part }, ...Array.from(elements, (element) => ({ type: "element", part, element }))]];
}

/** Imports the elements as one file, and returns what became of it. */
export async function publish(register, elements, { state = "NL", ...options } = {}) {
  const [part] = await importDelivery(stagingIn(register.store), "test.xml", deliveryOf(elements, state), options);
  return part;
}

/** The elements, and a plain point for each section end that has none. */
export function withEnds(elements) {
  const stated = new Set(elements.filter(({ kind }) => kind === "point").map(({ id }) => id));
  const ends = new Set(elements.flatMap((element) => (element.kind === "section" ? [element.start, element.end] : [])));
  return [...elements, ...[...ends].filter((id) => !stated.has(id)).map((id) => point(id))];
}

export async function snapshotOf(elements, asOf = {}) {
  const register = newRegister();
  const { outcome, report } = await publish(register, withEnds(elements));
  if (outcome.status !== "published") throw new Error(JSON.stringify(report.groups[0]));
  return register.snapshot(asOf);
}

export const route = (snapshot, question) => checkRoute(snapshot, routeQuestionSchema.parse(question));
