import { expect, test } from "vitest";
import { readMatrixAddress } from "@/lib/retrieval/matrix/address";
import { matrixOf } from "@/lib/retrieval/matrix/matrix";
import { matrixQuestionSchema } from "@/lib/retrieval/matrix/question";
import { matrixReport } from "@/lib/retrieval/matrix/report";
import { readRouteAddress } from "@/lib/retrieval/routes/address";
import { point } from "../support/elements";
import { route } from "../support/register";
import { GOOD_TRAIN, goodSection, goodTrack, smallNetwork } from "../support/small-network";

const snapshot = await smallNetwork([
  goodSection("A", "B"),
  goodSection("B", "C", { tracks: [goodTrack({ IPP_LoadCap: "40 120" })] }),
  goodSection("X", "Y"),
  point("B", { name: "Brück, Nord" }),
  ...["X", "Y"].map((id) => point(id, { name: "Twin" })),
]);
const trains = [GOOD_TRAIN, { ...GOOD_TRAIN, name: "Light", lineCategory: "C2" }];
const asked = (routes) => matrixQuestionSchema.parse({ trains, routes });
const visitor = { actor: null };
const read = (query, fleet = []) => readMatrixAddress(snapshot, new URLSearchParams(query), fleet);

test("each cell has its verdict and what fails, and leads to the same check", async () => {
  const matrix = await matrixOf(
    snapshot,
    trains,
    asked([
      { from: "A", to: "C" },
      { from: "A", to: "X" },
    ]),
    visitor,
  );
  const [[heavy, light], [none]] = matrix.routes.map(({ cells }) => cells);
  expect(heavy).toMatchObject({
    verdict: "incompatible",
    lengthMetres: 20_000,
    failingMetres: 10_000,
    fails: ["load"],
  });
  expect([light.verdict, none.found, none.verdict]).toEqual(["compatible", false, null]);

  const { question } = readRouteAddress(snapshot, new URLSearchParams(heavy.check.split("?")[1]));
  expect(route(snapshot, question)).toMatchObject({
    verdict: "incompatible",
    date: question.date,
    edition: question.edition,
  });
  const [, grid] = matrixReport(matrix, "").tables;
  expect([grid.columns, ...grid.rows]).toEqual([
    ["Route", "Train 1", "Light"],
    ["Point A → Point C", "Not compatible", "Compatible"],
    ["Point A → Twin", "No route", "No route"],
  ]);
});

test("a cell says how far a train must go round", async () => {
  const ring = await smallNetwork([
    goodSection("A", "C", { tracks: [goodTrack({ IPP_LoadCap: "40 120" })] }),
    goodSection("A", "B"),
    goodSection("B", "C"),
  ]);
  const { routes } = await matrixOf(ring, trains, asked([{ from: "A", to: "C" }]), visitor);
  expect(routes[0].cells.map(({ detourMetres }) => detourMetres)).toEqual([10_000, 0]);
});

test("other work goes on between the checks", async () => {
  const order = [];
  const making = matrixOf(snapshot, trains, asked([{ from: "A", to: "C" }]), visitor).then(() => order.push("matrix"));
  setImmediate(() => order.push("other"));
  await making;
  expect(order).toEqual(["other", "matrix"]);
});

test("pasted lines take ids and whole names, parted in the usual ways", () => {
  const { asked } = read({ train: "freight", route: "A\tbruck, nord\tC\r\n\nA -> C\nA,B\nPoint A; B;\nTwin (X) > Y" });
  const routes = asked.question.routes.map(({ from, via, to }) => [from, ...via, to].join(""));
  expect(routes).toEqual(["ABC", "AC", "AB", "AB", "XY"]);
});

test.each([
  [{ train: "freight", route: "A>B\nA>Twin" }, "Line 2: Several points"],
  [{ train: "freight", route: "A>Brück" }, "Did you mean Brück, Nord (B)"],
  [{ train: "freight", route: "A" }, "needs a start and an end"],
  [{ route: "A>B" }, "at least one train"],
  [{ fleet: "anothers", route: "A>B" }, "not in your company's fleet"],
  [{ train: "freight", route: "A>B\n".repeat(101) }, "at most 100 routes"],
])("%j is refused", (query, message) => {
  expect(read(query)).toMatchObject({ asked: null, problems: [{ message: expect.stringContaining(message) }] });
});

test("the size is bounded, and an unknown point is named by its route", async () => {
  const many = { trains: Array(5).fill({}), routes: Array(81).fill({ from: "A", to: "B" }) };
  expect(matrixQuestionSchema.safeParse(many).error.issues[0].message).toContain("405 checks");
  const wrong = asked([
    { from: "A", to: "B" },
    { from: "A", to: "Z" },
  ]);
  await expect(matrixOf(snapshot, trains, wrong, visitor)).rejects.toMatchObject({ field: "routes.1.to" });
});

test.each(["A - C", "A – B – C", "A > Brück, Nord > C"])("“%s” is a route", (line) => {
  const { asked } = read({ route: line, train: JSON.stringify(GOOD_TRAIN) });
  expect(asked.question.routes).toMatchObject([{ from: "A", to: "C" }]);
});

test("a form that is sent empty asks for a train and a route", () => {
  expect(read({}).problems).toEqual([]);
  expect(read({ prefer: "shortest" }).problems.map(({ message }) => message)).toEqual(
    expect.arrayContaining(["Choose at least one train.", "Give at least one route."]),
  );
});
