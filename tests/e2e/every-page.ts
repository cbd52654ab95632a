import { readdirSync } from "node:fs";

const FOLDER = new URL("page-rows/", import.meta.url);
const modules = await Promise.all(readdirSync(FOLDER).map((name) => import(new URL(name, FOLDER).href)));

/**
 * Each file in page-rows lists `{ persona, prepare, rows }`: a persona of the demonstration, what is made for its pages,
 * and for each page under app/ what follows its path in a real address. A segment in brackets takes the value of the
 * same name from the row, or from `prepare`.
 */
export const PAGES = modules.flatMap((module) => module.default);

export function addressOf(page, row, prepared) {
  const valueOf = (given) => (typeof given === "function" ? given(prepared) : given);
  const path = page.replace(/\[(\w+)\]/g, (_, name) => encodeURIComponent(valueOf(row[name] ?? prepared[name])));
  return row.query ? `${path}?${new URLSearchParams(valueOf(row.query))}` : path;
}
