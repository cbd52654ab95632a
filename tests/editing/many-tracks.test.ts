import { expect, test } from "vitest";
import { ANY_GAP, manyTracks } from "@/lib/retrieval/editing/many-tracks";
import { NYA, track } from "../support/elements";
import { line, workplace } from "./workplace";

function fromFinding(...speeds) {
  const tracks = speeds.map((IPP_MaxSpeed, id) => track({ IPP_MaxSpeed }, { id: String(id) }));
  const desk = { ...workplace(line(...tracks)), editing: { miles: false } };
  return manyTracks(desk, { where: "1.1.1.1.2.4", is: ANY_GAP, parameter: "1.1.1.1.2.4" });
}

test("a finding's parameter of Table 1 leads to the dataset's own field, and to the tracks with a gap alone", () => {
  expect(fromFinding(120, 120, NYA)).toMatchObject({
    chosen: { where: "IPP_MaxSpeed", is: "not-yet-available", parameter: "IPP_MaxSpeed" },
    tracks: 1,
  });
});

test("where no track has a gap, none is chosen", () => {
  expect(fromFinding(120, 140).tracks).toBe(0);
});
