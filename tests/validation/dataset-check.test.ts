import fc from "fast-check";
import { expect, test } from "vitest";
import { DatasetCheck } from "@/lib/validation/dataset-check";
import { reportSchema } from "@/lib/validation/report";
import { NYA, platform, point, pointTrack, section, track, tunnel } from "@/tests/support/elements";
import { holding, inspected, inspectionOf, line, lineWith, pointA, pointB, reportOn, rowOf, TODAY } from "./networks";

const FAULTY = [
  pointA({ tracks: [pointTrack({ ITP_NomGauge: "99" }, { platforms: [platform({ IPL_Length: "0" })] })] }),
  pointB(),
  section("A", "B", {
    lengthKilometres: 12,
    tracks: [track({ IPP_MaxSpeed: ["80", "80"], XYZ_Colour: "red" }, { tunnels: [tunnel({ ITU_Length: NYA })] })],
  }),
  section("B", "C"),
];

const counts = ({ groups }) =>
  groups.map(({ rule, kind, parameter, count }) => [rule, kind, parameter, count].join()).sort();

test("the report is plain JSON, with the worst and largest groups first", () => {
  const report = reportOn(FAULTY);
  expect(reportSchema.parse(JSON.parse(JSON.stringify(report)))).toEqual(report);
  const order = report.groups.map(({ rule, severity }) => (rule === "beyond-xml" ? rule : severity));
  expect(order.filter((severity, index) => severity !== order[index - 1])).toEqual([
    "error",
    "gap",
    "warning",
    "beyond-xml",
  ]);
  const gapCounts = report.groups.filter((_, index) => order[index] === "gap").map(({ count }) => count);
  expect(gapCounts).toEqual(gapCounts.toSorted((a, b) => b - a));
  expect(report).toMatchObject({
    errors: 1,
    warnings: 5,
    gaps: report.completeness.required - report.completeness.met,
  });
});

test("the order of points and sections does not matter", () => {
  const orders = fc.shuffledSubarray(FAULTY, { minLength: FAULTY.length });
  fc.assert(
    fc.property(orders, (elements) => void expect(counts(reportOn(elements))).toEqual(counts(reportOn(FAULTY)))),
  );
});

test("the element pages find what the report finds", () => {
  const shown = FAULTY.flatMap((element) => [...inspected(element).values()]);
  const findings = shown.flatMap(({ findings, rows }) => [...findings, ...rows.flatMap((row) => row.findings)]);
  const reported = reportOn(FAULTY).groups.flatMap(({ examples }) => examples);
  const sorted = (all) => all.map((finding) => JSON.stringify(finding)).sort();
  expect(sorted(findings)).toEqual(sorted(reported));
});

test("completeness covers an element and all beneath it", () => {
  const check = new DatasetCheck("NL", { today: TODAY });
  // The point has its type and place, and lacks its code. The track has its manager, id and gauge, and lacks three.
  expect(check.add(point("A", { tracks: [pointTrack({ ITP_NomGauge: "30" })] }))).toEqual({ required: 9, met: 5 });
  expect(check.add(point("B"))).toEqual({ required: 3, met: 2 });
  expect(check.finish().completeness).toEqual({ required: 12, met: 7 });
});

test("a finding names its element from the top down, and the line of its statement", () => {
  const origin = { line: 40, statementLines: [41, 42] };
  const { groups } = reportOn(lineWith({ ITP_Ballast: "Y", IPP_MaxSpeed: "fast" }, { origin }));
  const element = { kind: "section-track", path: ["L1", "A", "B", "1"] };
  const example = (rule) => groups.find((group) => group.rule === rule).examples[0];
  expect(example("malformed-value")).toEqual({
    rule: "malformed-value",
    element,
    parameter: "IPP_MaxSpeed",
    value: "fast",
    line: 42,
  });
  expect(example("missing-value").line).toBe(40);
});

test("a reader's findings are counted with the rest", () => {
  const check = new DatasetCheck("NL", { today: TODAY });
  for (const element of line()) check.add(element);
  for (let line = 1; line <= 10; line += 1) check.note({ rule: "broken-xml", line });
  const { errors, groups } = check.finish();
  expect(errors).toBe(10);
  expect(groups[0]).toMatchObject({ rule: "broken-xml", count: 10, examples: [{ line: 1 }, { line: 2 }, { line: 3 }] });
});

test("the report stays small however many causes there are, and still counts them all", () => {
  const values = Object.fromEntries(Array.from({ length: 5000 }, (_, index) => [`X${index}`, "x".repeat(5000)]));
  const report = reportOn(lineWith(values));
  expect(report.warnings).toBe(5000);
  expect(JSON.stringify(report).length).toBeLessThan(150_000);
});

test("an inspection has a row for every parameter, the element's own fields included", () => {
  const inspection = inspectionOf(holding("section-track", { IPP_MaxSpeed: NYA, XYZ_Colour: "red" }), "section-track");
  expect(rowOf(inspection, "1.1.1.0.0.3").entries[0].datum).toEqual({ kind: "text", text: "1" });
  expect(rowOf(inspection, "1.1.1.1.2.4").state).toBe("not-yet-available");
  expect(rowOf(inspection, "1.1.1.1.2.5").state).toBe("absent");
  expect(inspection.unknown.map(({ statement }) => statement.id)).toEqual(["XYZ_Colour"]);
});
