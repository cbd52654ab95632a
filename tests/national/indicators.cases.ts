import { expect, test } from "vitest";
import { bordersOf } from "@/lib/retrieval/borders/crossings";
import { classedElements } from "@/lib/retrieval/indicators/behind";
import { INDICATORS } from "@/lib/retrieval/indicators/catalogue";
import { overviewOf } from "@/lib/retrieval/indicators/overview";
import { completenessOf } from "@/lib/retrieval/monitoring/completeness";

const lengthsOf = ({ lineMetres, electrifiedMetres, etcsMetres }) => ({ lineMetres, electrifiedMetres, etcsMetres });

export default function cases(national) {
  test("each state's lengths hold to the metre", () => {
    const states = Object.entries(national.answers.states);
    expect(states.map(([state]) => [state, lengthsOf(overviewOf(national.snapshot, { state }))])).toEqual(
      states.map(([state, right]) => [state, lengthsOf(right)]),
    );
  });

  test("the three lengths in metres are named", () => {
    const named = overviewOf(national.snapshot, {}).implausibleLengths;
    expect(named.map(({ state, likelyMetres }) => `${state} ${likelyMetres}`)).toEqual(["EL 1192", "IT 955", "IT 683"]);
  });

  test("the list behind each share adds up to it", () => {
    const scope = { state: "NL,SI,LU", ten: "any" };
    const { indicators } = overviewOf(national.snapshot, scope);
    for (const [index, indicator] of INDICATORS.entries())
      for (const { class: id, amount, count } of indicators[index].shares) {
        const listed = classedElements(national.snapshot, indicator, scope, id);
        expect([id, listed.length, listed.reduce((sum, one) => sum + one.amount, 0)]).toEqual([id, count, amount]);
      }
  });

  test("52 border points join two states, each with two names", async () => {
    const joined = (await bordersOf(national.snapshot, {})).crossings.filter(({ status }) => status === "joined");
    expect(joined).toHaveLength(52);
    expect(joined.filter(({ here, there }) => here.name === there.name)).toEqual([]);
  });

  test.each(["EL", "IT", "LU", "LV"])("the completeness of %s is that of its import", async (state) => {
    const { snapshot } = national;
    const own = snapshot.releases.filter(({ release }) => release.state === state);
    const checks = await Promise.all(own.map(({ release }) => snapshot.checkOf(release)));
    const sum = (count) => checks.reduce((total, { report }) => total + count(report), 0);
    expect((await completenessOf(snapshot, { state })).total).toMatchObject({
      required: sum(({ completeness }) => completeness.required),
      met: sum(({ completeness }) => completeness.met),
      beyondXml: sum(({ gapsBeyondXml }) => gapsBeyondXml),
    });
  });
}
