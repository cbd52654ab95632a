import { expect, test } from "vitest";
import { EXAMPLE_TRAINS } from "@/lib/compatibility/example-trains";
import { ruleById } from "@/lib/compatibility/rule-book";

export default function cases(national) {
  /** The states in which the rule gives the train this reason on some track. */
  function statesWith(id, reason, changes = {}) {
    const [rule, train, states] = [ruleById(id), { ...EXAMPLE_TRAINS.freight, ...changes }, new Set()];
    for (const { dataset, tracks, link } of national.snapshot.network.sections) {
      const { state } = dataset.release;
      if (link || states.has(state)) continue;
      if (tracks.some((track) => rule.questionFor(track, state)(train).reason === reason)) states.add(state);
    }
    return [...states].sort();
  }

  test.each([
    ["impedance", "wheelset-impedance", "CZ", {}],
    ["axle-spacing", "first-to-last-axle", "RO", { firstToLastAxle: 15000 }],
    ["flange-size", "max-flange-height", "LV", {}],
  ])("the implausible figures of %s fail no train on %s in %s", (rule, reason, state, train) => {
    expect(statesWith(rule, "implausible", train)).toContain(state);
    expect(statesWith(rule, reason, train)).not.toContain(state);
  });

  test("the Dutch magnetic brake code, which its label contradicts, decides nothing", () => {
    const fitted = { magneticBrake: { fitted: true, canBeIsolated: false } };
    expect(statesWith("magnetic-brake", "label-disagrees", fitted)).toContain("NL");
    expect(statesWith("magnetic-brake", "emergency-only", fitted)).not.toContain("NL");
  });
}
