import { expect, test } from "vitest";
import { colouringOf } from "@/lib/retrieval/map/colouring";
import { listSections } from "@/lib/retrieval/map/listed-sections";
import { NYA, section, track } from "@/tests/support/elements";
import { smallNetwork } from "@/tests/support/small-network";

test("lists each class with its own sections and the length of its row in the legend", async () => {
  const at = (start, end, speed, lengthKilometres) =>
    section(start, end, { lengthKilometres, tracks: [track({ IPP_MaxSpeed: speed })] });
  const { network } = await smallNetwork([
    at("NLC", "NLD", 160, 1),
    at("NLA", "NLB", NYA, 2),
    at("NLB", "NLC", 170, 4),
  ]);
  const { legend, readings, sections } = colouringOf(network, "speed");
  const list = (choice) => listSections(network, (index) => readings[sections[index]], choice);
  const starts = (choice) => list(choice).sections.map((one) => one.section.stated.start);

  expect(starts({ only: "from-160" }).sort()).toEqual(["NLB", "NLC"]);
  expect(starts({ only: "no-data", state: "NL" })).toEqual(["NLA"]);
  expect(legend.map((row) => list({ only: row.class }).lengthMetres)).toEqual([5000, 2000]);
  expect(list({}).lengthMetres).toBe(7000);
  expect(list({ state: "BE" })).toEqual({ sections: [], lengthMetres: 0, states: ["NL"] });
});
