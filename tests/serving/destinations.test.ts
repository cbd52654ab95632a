import { readdirSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { AREAS, PATHS, whereaboutsOf } from "@/components/ui/destinations";

const PAGES = readdirSync("app", { recursive: true })
  .filter((file) => path.basename(file) === "page.tsx")
  .map((file) => file.split(path.sep).slice(0, -1))
  .map((folders) => `/${folders.filter((folder) => !folder.startsWith("(")).join("/")}`);

test("the menu lists each destination once, and each is a page", () => {
  expect(AREAS.flatMap(({ pages }) => pages).sort()).toEqual(Object.keys(PATHS).sort());
  expect(PAGES).toEqual(expect.arrayContaining(Object.values(PATHS)));
});

test("every page lies in an area of the header, but for those about accounts", () => {
  const outside = PAGES.filter((page) => !whereaboutsOf(page).area).map((page) => page.split("/")[1]);
  expect(new Set(outside)).toEqual(new Set(["account", "administration", "audit", "invitation", "sign-in"]));
});

test.each([
  ["/", "map", "map"],
  ["/reach/sections", "undertakings", "reach"],
  ["/monitoring/gaps", "agency", "monitoring"],
  ["/monitoring/report", "agency", "progress"],
  ["/points/NLASD", "register", undefined],
  ["/routes", undefined, undefined],
])("%s lies in the area %s, under the page %s", (address, area, page) => {
  const here = whereaboutsOf(address);
  expect([here.area?.name, here.page]).toEqual([area, page]);
});
