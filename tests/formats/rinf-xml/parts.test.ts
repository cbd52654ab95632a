import { expect, test } from "vitest";
import { read } from "../reading";
import { point, rinf, section, state } from "../sample";

async function shares(...lines) {
  const { delivered, findings, stopped } = await read(rinf(...lines));
  expect({ findings, stopped }).toEqual({ findings: [] });
  const byPart = new Map();
  for (const { type, part, element } of delivered) {
    if (type === "part") byPart.set(part, []);
    else byPart.get(part).push(element.name ?? `${element.start}-${element.end}`);
  }
  return [...byPart].map(([part, names]) => `${part.state}: ${names.sort().join(" ")}`);
}

const [NL, BE, DE] = ["NL", "BE", "DE"].map(state);

test("each code heads the elements that follow it, and may come again", async () => {
  expect(await shares(NL, point("NLA"), point("BEX"), BE, point("BEA"), NL, point("NLB"))).toEqual([
    "NL: BEX NLA NLB",
    "BE: BEA",
  ]);
});

test("codes that stand together share the elements out by their ids", async () => {
  const points = ["NLA", "BEA", "EU1", "EU2", "EU3"].map((id) => point(id));
  const sections = [section("EU1", "BEA"), section("NLA", "EU1"), section("BEA", "EU2")];
  expect(await shares(NL, BE, ...points, ...sections)).toEqual([
    "NL: EU1 EU3 NLA NLA-EU1",
    "BE: BEA BEA-EU2 EU1 EU1-BEA EU2",
  ]);
});

test("a section that its ends do not place goes with its manager, or else its neighbours", async () => {
  const points = ["NLA", "BEA", "EU1", "EU2"].map((id) => point(id));
  const doubtful = [section("NLA", "BEA", "0088"), section("EU1", "EU2", "0099")];
  expect(await shares(NL, BE, ...points, ...doubtful, section("BEA", "EU1", "0088"))).toEqual([
    "NL: NLA",
    "BE: BEA BEA-EU1 EU1 EU1-EU2 EU2 NLA NLA-BEA",
  ]);
});

test("a part gets every version of an end point that it lacks, from one sibling", async () => {
  const dutch = [NL, point("EU1", "old"), point("EU1", "new")];
  const belgian = [BE, point("BEA"), section("BEA", "EU1")];
  const german = [DE, point("DEA"), point("EU1", "German"), section("DEA", "EU1")];
  expect(await shares(...dutch, ...belgian, ...german)).toEqual([
    "NL: new old",
    "BE: BEA BEA-EU1 new old",
    "DE: DEA DEA-EU1 German",
  ]);
});

test("codes that follow their elements are told apart by the ids", async () => {
  expect(await shares(point("NLA"), NL, point("BEA"), BE)).toEqual(["NL: NLA", "BE: BEA"]);
});

test("a fault is reported once, to the state that it concerns", async () => {
  const { delivered } = await read(rinf(NL, BE, point("NLA"), point("BEA").replace('"51"', '"north"')));
  expect(delivered.filter(({ type }) => type === "finding")).toMatchObject([{ part: { state: "BE" } }]);
});
