import { expect, test } from "vitest";
import { contentOf } from "@/lib/network/content";
import { elementView } from "@/lib/retrieval/editing/element-view";
import { policyFor } from "@/lib/releases/check-delivery";
import { point } from "../support/elements";

const during = (start, end) => point("A", { validity: { start, end } });

function endedOn(today, ...versions) {
  const desk = {
    content: contentOf("NL-0084", versions),
    dataset: "NL-0084",
    state: "NL",
    today,
    policy: policyFor("NL", {}),
  };
  return elementView(desk, { id: "A", kind: "point", path: [], versions: ["2023-01-01"] }).endedOn;
}

test("a form says that its element has ended, but not while a later version goes on", () => {
  const old = during("2023-01-01", "2023-12-31");
  expect(endedOn("2023-12-31", old)).toBeNull();
  expect(endedOn("2024-01-01", old)).toBe("2023-12-31");
  expect(endedOn("2024-01-01", old, during("2024-01-01", null))).toBeNull();
});
