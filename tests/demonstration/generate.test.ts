import { describe, expect, it } from "vitest";
import { generateNetwork, latestReleases } from "@/lib/demonstration/generate";
import { inForce } from "@/lib/network/validity";
import { Values } from "@/lib/network/values";
import { elementsOf, ofKind } from "./network";

const releases = generateNetwork();
const distinct = (items) => new Set(items).size;
const valuesOf = (section) => Values.of("section-track", section.tracks[0].statements);

function connectedParts(elements) {
  const leaders = new Map(ofKind(elements, "point").map(({ id }) => [id, id]));
  const leaderOf = (id) => {
    while (leaders.get(id) !== id) id = leaders.get(id);
    return id;
  };
  for (const { start, end } of ofKind(elements, "section")) leaders.set(leaderOf(end), leaderOf(start));
  return [...leaders].filter(([id, leader]) => id === leader).length;
}

describe("the default network", () => {
  const points = ofKind(elementsOf(releases), "point");

  it("has some 300 points in twelve states", () => {
    expect(distinct(points.map(({ id }) => id))).toBe(302);
    expect(latestReleases(releases)).toHaveLength(12);
  });

  it("has each border point in two states, and every other point in one", () => {
    for (const { id, type } of points) {
      const isBorder = type.label === "border point";
      expect(id).toMatch(isBorder ? /^EUDEMO\d+$/ : /^(?!EU)[A-Z]{2}DEMO\d+$/);
      expect(points.filter((other) => other.id === id)).toHaveLength(isBorder ? 2 : 1);
    }
  });
});

describe("any size", () => {
  it.each([50, 120, 302, 303, 1000, 12_000])("makes exactly %i points, all connected", (points) => {
    const elements = elementsOf(generateNetwork({ points }));
    expect(distinct(ofKind(elements, "point").map(({ id }) => id))).toBe(points);
    expect(connectedParts(elements)).toBe(1);
  });

  it.each([0, 10, 300.5, NaN, 3_000_000])("refuses %d points", (points) => {
    expect(() => generateNetwork({ points })).toThrow(/points must be a whole number from 31 to 2000000/);
  });

  it("makes no more of a huge network than is asked for", () => {
    const [first] = generateNetwork({ points: 2_000_000 }).at(-1).elements();
    expect(first.id).toMatch(/^ATDEMO\d{3,6}$/);
  });

  it("does not just repeat a few blocks of values", () => {
    const sections = ofKind(elementsOf(generateNetwork({ points: 12_000 })), "section");
    const profiles = sections.map(valuesOf).map((values) => {
      const labels = ["loadCapability", "gauging", "energySupply", "etcsLevel"].map((key) => values.labels(key));
      return [values.numbers("maxSpeed"), values.numbers("maxTrainCurrent"), ...labels].join();
    });
    expect(distinct(profiles)).toBeGreaterThan(800);
  });

  it("is the same for one seed, and differs for another", () => {
    const made = (seed) => JSON.stringify(elementsOf(generateNetwork({ points: 60, seed })));
    expect(made(7)).toBe(made(7));
    expect(made(7)).not.toBe(made(8));
  });
});

describe("releases", () => {
  const ofState = (state, all = releases) =>
    all.filter((release) => release.state === state).map((release) => [...release.elements()]);
  const onLine = (elements, line) => ofKind(elements, "section").filter((section) => section.line === line);

  it("come in order of publication, between 2022 and 2025", () => {
    const dates = releases.map(({ effectiveFrom }) => effectiveFrom);
    expect(dates).toEqual(dates.toSorted());
    expect([dates[0], dates.at(-1)]).toEqual(["2022-01-01", "2025-03-01"]);
  });

  it("each differ from the one before", () => {
    expect(distinct(releases.map((release) => JSON.stringify([...release.elements()])))).toBe(releases.length);
  });

  it("electrify a line, and leave the other sections as they were", () => {
    const [, before, after] = ofState("NL", generateNetwork({ points: 3000 }));
    const supply = (elements) => valuesOf(onLine(elements, "Demo NL 10")[0]).labels("energySupply");
    const others = (elements) => ofKind(elements, "section").filter(({ line }) => line !== "Demo NL 10");
    expect([supply(before), supply(after)]).toEqual([[], ["DC 1.5kV"]]);
    expect(others(after)).toEqual(others(before));
  });

  it("open a line with its station", () => {
    const hasStation = (elements) => elements.some(({ name }) => name === "Merklingen");
    expect(ofState("DE").map(hasStation)).toEqual([false, true, true]);
  });

  it("state a coming upgrade as a second version, of which the last never ends", () => {
    const sections = onLine(ofState("DE").at(-1), "Demo DE 9");
    const versions = sections.filter(({ start }) => start === sections[0].start);
    const levelsOn = (date) => inForce(versions, date).map((section) => valuesOf(section).labels("etcsLevel"));
    expect(levelsOn("2030-12-14")).toEqual([["N"]]);
    expect(levelsOn("2030-12-15")).toEqual([["2", "NTC"]]);
    expect(levelsOn("2999-01-01")).toEqual([["2", "NTC"]]);
  });
});
