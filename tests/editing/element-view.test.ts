import { expect, test } from "vitest";
import { blank } from "@/lib/editing/headers";
import { contentOf } from "@/lib/network/content";
import { elementView } from "@/lib/retrieval/editing/element-view";
import { policyFor } from "@/lib/releases/check-delivery";
import { point } from "../support/elements";

const during = (start, end) => point("A", { validity: { start, end } });

function viewOn(today, versions) {
  const content = contentOf("NL-0084", versions);
  const desk = { content, dataset: "NL-0084", state: "NL", today, policy: policyFor("NL", {}) };
  return elementView(desk, { id: "A", kind: "point", path: [], versions: [] });
}

const endedOn = (today, ...versions) => viewOn(today, versions).endedOn;

test("a form says that its element has ended, but not while a later version goes on", () => {
  const old = during("2023-01-01", "2023-12-31");
  expect(endedOn("2023-12-31", old)).toBeNull();
  expect(endedOn("2024-01-01", old)).toBe("2023-12-31");
  expect(endedOn("2024-01-01", old, during("2025-01-01", null))).toBeNull();
});

test("the outline lists tracks by their numbers", () => {
  const tracks = ["104", "11", "2"].map((id) => ({ ...blank("point-track"), id }));
  const { outline } = viewOn("2024-01-01", [point("A", { tracks })]);
  expect(outline.parts.map(({ name }) => name)).toEqual(["Track 2", "Track 11", "Track 104"]);
});
