import { expect, test } from "vitest";
import { EXAMPLES } from "@/lib/retrieval/search/examples";
import { ask, countsBy, is } from "../retrieval/search/searching";

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

export default function cases(national) {
  test("each state has its tracks of 160 km/h or more, and its length of line", async () => {
    const { answers, snapshot } = national;
    const found = {};
    for (const state of Object.keys(answers.states)) {
      const fast = await ask(snapshot, { element: "section-track", state, where: [is("IPP_MaxSpeed", ">=", 160)] });
      found[state] = [fast.total, (await ask(snapshot, { element: "section", state })).lineMetres];
    }
    expect(found).toEqual(mapValues(answers.states, (state) => [state.tracksOf160OrMore, state.lineMetres]));
  });

  test("every example finds something", async () => {
    for (const { name, search } of EXAMPLES)
      expect((await ask(national.snapshot, search)).total, name).toBeGreaterThan(0);
  });

  test.each([
    ["point", "IPL_Height"],
    ["point", "1.2.0.0.0.4"],
    ["section", "IPP_LoadCap"],
    ["section-track", "energySupply"],
    ["section-track", "classBProtection"],
  ])("the count of each choice is what choosing it finds: %s by %s", async (element, parameter) => {
    const askFor = (condition) => ask(national.snapshot, { element, where: [condition], limit: 1 });
    const counts = countsBy((await askFor({ parameter })).counts.parameters[0]);
    const totals = {};
    for (const value of Object.keys(counts)) totals[value] = (await askFor({ parameter, value })).total;
    expect(Object.keys(counts).length).toBeGreaterThan(3);
    expect(totals).toEqual(counts);
  });
}
