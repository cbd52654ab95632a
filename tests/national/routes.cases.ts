import { beforeAll, expect, test } from "vitest";
import { route } from "../support/register";

const metresFailing = ({ findings }, rule) =>
  findings
    .filter((finding) => finding.outcome === "fail" && finding.rule === rule)
    .reduce((sum, finding) => sum + finding.lengthMetres, 0);

export default function cases(national) {
  let answers, register, snapshot;
  beforeAll(() => {
    ({ answers, register, snapshot } = national);
  });

  test("the shortest routes hold to the metre", () => {
    expect(
      answers.shortestRoutes.map(({ from, to }) => ({
        from,
        to,
        lengthMetres: route(snapshot, { from, to }).lengthMetres,
      })),
    ).toEqual(answers.shortestRoutes);
  });

  test("a train forces its detours, and nothing fails on them", () => {
    const found = answers.detours.map(({ from, to, train }) => {
      const { lengthMetres, verdict } = route(snapshot, { from, to, train });
      return { from, to, train, lengthMetres, withoutTrainMetres: route(snapshot, { from, to }).lengthMetres, verdict };
    });
    expect(found).toEqual(answers.detours.map((detour) => ({ ...detour, verdict: "undecided" })));
  });

  test("blocked journeys fail on their rule", () => {
    const found = answers.blocked.map(({ from, to, train, rule }) => {
      const check = route(snapshot, { from, to, train });
      return { from, to, verdict: check.verdict, fails: metresFailing(check, rule) > 0 };
    });
    expect(found).toEqual(answers.blocked.map(({ from, to }) => ({ from, to, verdict: "incompatible", fails: true })));
  });

  test("Amsterdam to Rotterdam", () => {
    const journey = { from: "NLASD", to: "NLRTD" };
    expect(
      metresFailing(
        route(snapshot, { ...journey, train: { energySystems: ["AC 25kV-50Hz"], selfPowered: false } }),
        "energy-system",
      ),
    ).toBe(39404);
    const diesel = route(snapshot, {
      ...journey,
      train: { selfPowered: true, etcsLevels: [], classB: ["ATB First generation"] },
    });
    expect(diesel.lengthMetres).toBe(79570);
    expect(diesel.places.map(({ name }) => name)).toContain("Gouda");
  });

  test.each([
    [
      "the wired tracks are too light, and the strong one has no wire",
      "HU5540469",
      "HU5540451",
      { energySystems: ["AC 25kV-50Hz"], selfPowered: false, lineCategory: "C3" },
    ],
    ["D2 does not cover C3", "CZ54546", "CZ54556", { lineCategory: "C3" }],
    ["a track is both wired and unwired", "SK191072", "SK135202", { energySystems: ["DC 3kV"], selfPowered: false }],
    ["the tunnel needs category B", "NLHFDGHT", "NLGHT", { passengers: true, fireCategory: "A" }],
  ])("fails where %s", (_, from, to, train) => {
    expect(route(snapshot, { from, to, train, prefer: "shortest" }).verdict).toBe("incompatible");
  });

  test("a pantograph head fails only under the wires that do not take it", () => {
    const systems = ["DC 1.5kV", "DC 3kV", "AC 25kV-50Hz"];
    const train = { selfPowered: false, energySystems: systems, pantographs: [{ systems, head: "1950 mm (Type 1)" }] };
    const check = route(snapshot, { from: "NLKFH", to: "LUL", via: ["EU00090", "EU00096"], prefer: "shortest", train });
    expect([check.lengthMetres, metresFailing(check, "pantograph-head")]).toEqual([346305, 82501]);
  });

  test.each([
    ["RO80763", "RO80787", "D4", 90],
    ["RO80763", "RO80787", "C4", 120],
    ["NLRAI", "NLASDZO", "D4", 100],
  ])("from %s to %s, category %s may run at %d km/h", (from, to, lineCategory, speed) => {
    const { sections } = route(snapshot, { from, to, train: { lineCategory, maxSpeed: 160 }, prefer: "shortest" });
    expect(Math.min(...sections.map(({ permittedSpeed }) => permittedSpeed))).toBe(speed);
  });

  test("no siding at Kijfhoek takes 700 m", () => {
    const check = route(snapshot, { from: "NLKFH", to: "NLKFH", stabling: ["NLKFH"], train: { length: 700 } });
    expect(check.verdict).toBe("incompatible");
    expect(check.findings[0]).toMatchObject({ rule: "siding", reason: "siding-length", registerValue: "696 m" });
  });

  test("only the opposite track is strong enough on the way back", () => {
    const { findings } = route(snapshot, {
      from: "NLASDZO",
      to: "NLRAI",
      train: { lineCategory: "D4" },
      prefer: "shortest",
    });
    expect(findings[0].outcome).toBe("unknown");
    expect(findings.map(({ reason }) => reason)).toContain("opposite-track");
  });

  test.each([
    ["liege", /^LI[EÈ]GE/i],
    ["praha hl", /^Praha hl/],
    ["gyor", /^Győr$/],
    ["nlasd", /^Amsterdam Centraal$/],
  ])("the search for %s", (text, name) => {
    expect(snapshot.network.places.search(text)[0].name).toMatch(name);
  });

  test("the Dutch data has lapsed by 2026, and is routed over with that said", async () => {
    const later = await register.snapshot({ date: "2026-01-01" });
    const check = route(later, { from: "NLASD", to: "NLRTD", train: { selfPowered: true } });
    expect(check.releases).toMatchObject([{ dataset: "NL-0084", lapsedAfter: "2024-12-31" }]);
    expect(check.findings).toContainEqual(
      expect.objectContaining({ reason: "lapsed", lengthMetres: check.lengthMetres }),
    );
  });
}
