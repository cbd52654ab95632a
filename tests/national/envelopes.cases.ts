import { expect, test } from "vitest";
import { Assessor } from "@/lib/compatibility/assessor";
import { envelopeOf } from "@/lib/retrieval/envelopes/envelope";
import { scopeOf } from "@/lib/retrieval/envelopes/scope";
import { vehicleOf } from "@/lib/retrieval/envelopes/vehicle";

export default (national) => {
  const envelopeFor = async (states) => {
    const scope = await scopeOf(national.snapshot, { states });
    return { scope, envelope: await envelopeOf(scope) };
  };

  test("envelopes have each state's length of line", async () => {
    for (const [state, { lineMetres }] of Object.entries(national.answers.states))
      expect([state, (await envelopeFor([state])).envelope.lengthMetres]).toEqual([state, lineMetres]);
  });

  test("envelopes at full coverage fail nowhere, save where no one value suits every line", async () => {
    const { network } = national.snapshot;
    const states = [...new Set(network.datasets.map(({ release }) => release.state))];
    const failures = new Set();
    for (const chosen of [...states.map((state) => [state]), states]) {
      const { scope, envelope } = await envelopeFor(chosen);
      const assessor = new Assessor(vehicleOf(envelope, 100));
      const conflicts = envelope.findings.filter(({ unmet }) => unmet > 0).map(({ requirement }) => requirement.id);
      const excused = [
        "link-gauges",
        conflicts.includes("simNetwork") && "sim-network",
        conflicts.includes("contactForce") && "contact-force",
      ];
      const note = ({ outcome, results }) => {
        for (const { rule, reason, outcome: own } of outcome === "fail" ? results : [])
          if (own === "fail" && !excused.includes(reason)) failures.add(`${chosen.join()} ${rule} ${reason}`);
      };
      for (const { section } of scope.parts)
        [true, false].map(assessor.section(section, network.endsOf(section))).forEach(note);
      for (const point of scope.points) note(assessor.point(point));
    }
    expect([...failures]).toEqual([]);
  });
};
