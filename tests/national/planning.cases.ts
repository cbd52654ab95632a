import { expect, test } from "vitest";
import { alternativesTo } from "@/lib/retrieval/routes/alternatives";
import { routeQuestionSchema } from "@/lib/retrieval/routes/question";
import { reversalsOf } from "@/lib/retrieval/routes/reversals";
import { stripOf } from "@/lib/retrieval/routes/strip";
import { traceRoute } from "@/lib/retrieval/routes/trace";

export default function cases(national) {
  function through(...names) {
    const [from, ...via] = names.map((name) => national.snapshot.network.places.search(name)[0].id);
    return traceRoute(national.snapshot, routeQuestionSchema.parse({ from, to: via.pop(), via }));
  }

  test("Amsterdam to Rotterdam has the alternatives that a planner knows", () => {
    const others = alternativesTo(national.snapshot, through("NLASD", "NLRTD"));
    expect(others.map(({ via }) => national.snapshot.network.point(via[0]).name)).toEqual([
      "Gouda",
      "Den Haag HS",
      "Haarlem",
    ]);
  });

  test.each([
    ["Leiden Centraal", "Den Haag Centraal", "Gouda", true],
    ["Den Haag HS", "Rotterdam Centraal", "Gouda", true],
    ["Gent-Sint-Pieters", "Oostende", "Knokke", true],
    ["Brasov", "Bucuresti Nord", "Constanta", true],
    ["Tatabánya", "Budapest-Keleti", "Szolnok", true],
    ["Haarlem", "Amsterdam Centraal", "Amersfoort", false],
    ["Rotterdam Centraal", "Utrecht Centraal", "Amersfoort", false],
    ["Utrecht Centraal", "Arnhem Centraal", "Nijmegen", false],
  ])("from %s by %s to %s a train reverses: %s", (from, via, to, reverses) => {
    const trace = through(from, via, to);
    expect(reversalsOf(trace).map(({ point }) => point)).toEqual(reverses ? trace.question.via : []);
  });

  test("hardly any point on plain line is taken for a reversal", () => {
    const { network } = national.snapshot;
    const plain = network.points.filter(({ sections }) => sections.length === 2);
    const flagged = plain.filter((point) => {
      const [one, other] = point.sections.map(
        (section) => network.endsOf(section).find((end) => end !== point) ?? point,
      );
      const steps = point.sections.map((section) => ({ kind: "section", section }));
      return reversalsOf({ points: [one, point, other], steps }).length > 0;
    });
    expect(flagged.length / plain.length).toBeLessThan(0.003);
  });

  const climb = (...names) =>
    stripOf(through(...names)).gradient.reduce(
      (sum, { from, to, value }) => sum + (value?.signed ? (value.millimetresPerMetre * (to - from)) / 1000 : 0),
      0,
    );

  test.each([
    ["Campina", "Predeal", 600],
    ["Namur", "Libramont", 400],
    ["Ljubljana", "Postojna", 290],
    ["Brno hl", "Zdar nad Sazavou", 350],
  ])("the gradients from %s to %s add up to a climb of about %i m, and back to a fall", (low, high, metres) => {
    expect(Math.abs(climb(low, high) - metres)).toBeLessThan(50);
    expect(Math.abs(climb(high, low) + metres)).toBeLessThan(50);
  });

  test("Slovak gradients, which have no signs, are not drawn as one long fall", () => {
    expect(climb("Zilina", "Strba")).toBe(0);
  });
}
