import { describe, expect, test } from "vitest";
import { summaryOf } from "@/lib/language/route-words";
import { NA, NYA, point, pointTrack, pointTunnel, section, stated, track, tunnel } from "../support/elements";
import { checkOn, GOOD_POINT_TRACK, goodSection, goodTrack, inShort } from "../support/small-network";

const [FORWARD, BACKWARD] = [{ direction: { code: "10" } }, { direction: { code: "20" } }];
const [WEAK, UNWIRED] = [{ IPP_LoadCap: "10 120" }, { ECS_SystemType: 40 }];
const withTracks = (...tracks) => [section("A", "B", { tracks })];
const link = (start, end) => section(start, end, { nature: { code: "20" }, lengthKilometres: 0.4, tracks: [track()] });
const until = (end) => ({ validity: { start: null, end } });
const from = (start) => ({ validity: { start, end: null } });

describe("a section", () => {
  test("is its best whole track, never the best of each rule", async () => {
    expect((await checkOn(withTracks(goodTrack(WEAK), goodTrack(UNWIRED, { id: "2" })))).verdict).toBe("incompatible");
  });

  test("names the usable tracks where they differ", async () => {
    const check = await checkOn(withTracks(goodTrack(WEAK), goodTrack({}, { id: "2" })));
    expect(check).toMatchObject({ verdict: "conditional", findings: [{ rule: "track-choice", registerValue: "2" }] });
  });

  test("takes the faster of equal tracks, and names it where a condition holds only there", async () => {
    const limited = (speed, id) => goodTrack({ IPP_LoadCap: `90 ${speed}` }, { id });
    expect((await checkOn(withTracks(limited(40, "1"), limited(80, "2")))).findings).toMatchObject([
      { speed: 80 },
      { rule: "track-choice", registerValue: "2" },
    ]);
    const check = await checkOn(withTracks(goodTrack({ IPP_MaxSpeed: 40 }), goodTrack({}, { id: "2" })));
    expect(check).toMatchObject({ verdict: "compatible", sections: [{ track: "2", permittedSpeed: 100 }] });
  });

  test("is unknown where tracks that differ have one name", async () => {
    expect(inShort(await checkOn(withTracks(goodTrack(WEAK), goodTrack())))).toEqual([
      "track-choice unknown tracks-alike",
    ]);
  });

  test("ignores the track of the other direction while its own will do", async () => {
    expect((await checkOn(withTracks(goodTrack({}, FORWARD), goodTrack(WEAK, { id: "2", ...BACKWARD })))).verdict).toBe(
      "compatible",
    );
  });

  test.each([
    ["only an opposite track exists", [goodTrack({}, BACKWARD)], "opposite-track"],
    [
      "only an opposite track would do",
      [goodTrack(WEAK, FORWARD), goodTrack({}, { id: "2", ...BACKWARD })],
      "opposite-track",
    ],
    ["the direction is no known code", [goodTrack({}, { direction: { code: "X" } })], "no-direction"],
  ])("is unknown where %s", async (_, tracks, reason) => {
    expect(inShort(await checkOn(withTracks(...tracks)))).toEqual([`running-direction unknown ${reason}`]);
  });
});

describe("the search", () => {
  const around = [goodSection("A", "C"), goodSection("C", "B")];

  test("avoids a fail, unless the shortest way is asked for", async () => {
    const network = [...withTracks(goodTrack(WEAK)), ...around];
    expect(await checkOn(network)).toMatchObject({ points: ["A", "C", "B"], verdict: "compatible" });
    expect(await checkOn(network, {}, { prefer: "shortest" })).toMatchObject({
      points: ["A", "B"],
      verdict: "incompatible",
    });
  });

  test("avoids an unknown only when asked to", async () => {
    const network = [...withTracks(goodTrack({ IPP_LoadCap: NYA })), ...around];
    expect((await checkOn(network)).points).toEqual(["A", "B"]);
    expect((await checkOn(network, {}, { prefer: "fewest-unknowns" })).points).toEqual(["A", "C", "B"]);
  });

  test("takes an opposite track only where no other way is free of fails", async () => {
    const opposite = withTracks(goodTrack({}, BACKWARD));
    expect((await checkOn([...opposite, ...around])).points).toEqual(["A", "C", "B"]);
    expect((await checkOn([...opposite, ...around], {}, { train: undefined })).points).toEqual(["A", "C", "B"]);
    expect(
      (await checkOn([...opposite, around[0], goodSection("C", "B", { tracks: [goodTrack(WEAK)] })])).points,
    ).toEqual(["A", "B"]);
  });

  test("keeps the via points, and merges neighbours into stretches with both values", async () => {
    const weak = { tracks: [goodTrack(WEAK)] };
    const network = [
      goodSection("A", "B"),
      goodSection("A", "C", weak),
      goodSection("D", "C", weak),
      goodSection("D", "E"),
      goodSection("E", "B", weak),
    ];
    const check = await checkOn(network, {}, { via: ["D"] });
    expect(check.sections.map(({ from, to, outcome }) => `${from}${to} ${outcome}`)).toEqual([
      "AC fail",
      "CD fail",
      "DE pass",
      "EB fail",
    ]);
    expect(check.findings).toMatchObject([
      { from: "A", to: "D", lengthMetres: 20000, trainValue: "C3", registerValue: "A" },
      { from: "E", to: "B", lengthMetres: 10000 },
    ]);
  });

  test("tells apart why there is no way", async () => {
    const rest = [goodSection("A", "C"), goodSection("B", "D")];
    expect(await checkOn(rest)).toMatchObject({ found: false, reason: "not-connected", verdict: null });
    expect((await checkOn([...rest, goodSection("C", "D", from("2030-01-01"))])).reason).toBe("not-valid-on-date");
    expect((await checkOn([...rest, point("E", until("2020-01-01"))], {}, { to: "E" })).reason).toBe(
      "not-valid-on-date",
    );
    await expect(checkOn(rest, {}, { via: ["A", "X"] })).rejects.toMatchObject({
      cause: "unknown-point",
      field: "via.1",
    });
  });

  test("gives no verdict on a journey that goes nowhere", async () => {
    expect(await checkOn([goodSection("A", "B")], {}, { to: "A" })).toMatchObject({
      found: true,
      lengthMetres: 0,
      verdict: null,
    });
  });
});

describe("a link", () => {
  test("gives one unknown with its length", async () => {
    const check = await checkOn([goodSection("A", "C"), link("D", "C"), goodSection("D", "B")]);
    expect(check).toMatchObject({ verdict: "undecided", findings: [{ cause: "link", lengthMetres: 400 }] });
  });

  test("fails between gauges that have nothing in common", async () => {
    const ends = ["C", "D"].map((id) => point(id, { bare: true }));
    const broad = goodSection("D", "B", { tracks: [goodTrack({ ITP_NomGauge: 40 })] });
    expect(
      inShort(
        await checkOn([goodSection("A", "C"), link("C", "D"), broad, ...ends], { wheelsetGauges: [1435, 1520] }),
      )[0],
    ).toBe("track-gauge fail link-gauges");
  });
});

describe("a point", () => {
  const through = [goodSection("A", "C"), goodSection("C", "B")];
  const underground = pointTrack(GOOD_POINT_TRACK, { tunnels: [pointTunnel({ ITU_FireCatReq: 20 })] });

  test("fails where all its tracks are in a tunnel that the train may not use, and is avoided", async () => {
    const station = point("C", { tracks: [underground] });
    expect((await checkOn([...through, station])).findings).toMatchObject([
      { rule: "tunnel-fire", outcome: "fail", from: "C", to: "C", lengthMetres: 0 },
    ]);
    expect((await checkOn([...through, station, goodSection("A", "B", { lengthKilometres: 50 })])).verdict).toBe(
      "compatible",
    );
  });

  test("names the tracks that are outside it", async () => {
    const station = point("C", { tracks: [underground, pointTrack(GOOD_POINT_TRACK, { id: "7" })] });
    expect((await checkOn([...through, station])).findings).toMatchObject([
      { outcome: "condition", registerValue: "7" },
    ]);
  });

  test.each([
    [[], "no-gauge-change"],
    [stated({ OPTypeGaugeChangeover: "variable axles" }), "gauge-change"],
  ])("leaves a change of gauge open", async (statements, reason) => {
    const network = [
      through[0],
      goodSection("C", "B", { tracks: [goodTrack({ ITP_NomGauge: 70 })] }),
      point("C", { statements }),
    ];
    expect(inShort(await checkOn(network, { wheelsetGauges: [1435, 1668] }))).toEqual([
      `track-gauge unknown ${reason}`,
    ]);
  });
});

test("a change of gauge is seen across mixed-gauge track", async () => {
  const gauged = (start, end, codes) => goodSection(start, end, { tracks: [goodTrack({ ITP_NomGauge: codes })] });
  const network = [gauged("A", "C", 30), gauged("C", "D", [30, 70]), gauged("D", "B", 70)];
  expect((await checkOn(network, { wheelsetGauges: [1435, 1668] })).findings).toMatchObject([
    { reason: "no-gauge-change", from: "D" },
  ]);
});

test("a tunnel's parts are added up across sections", async () => {
  const part = (id) => ({
    tracks: [
      goodTrack(
        {},
        {
          tunnels: [
            tunnel(
              { ITU_FireCatReq: NA, ITU_Length: 600 },
              { id, end: { latitude: 52, longitude: 5, kilometre: 1.6 } },
            ),
          ],
        },
      ),
    ],
  });
  expect((await checkOn([goodSection("A", "C", part("T1")), goodSection("C", "B", part("T2"))])).verdict).toBe(
    "compatible",
  );
  expect((await checkOn([goodSection("A", "C", part("T1")), goodSection("C", "B", part("T1"))])).verdict).toBe(
    "undecided",
  );
});

describe("the date", () => {
  const rest = goodSection("B", "C", { lengthKilometres: 100 });

  test("chooses among versions, both ends inclusive", async () => {
    const network = [
      goodSection("A", "B", { ...until("2024-06-30"), tracks: [goodTrack(WEAK)] }),
      goodSection("A", "B", from("2024-07-01")),
    ];
    expect((await checkOn(network, {}, { date: "2024-06-30" })).verdict).toBe("incompatible");
    expect((await checkOn(network, {}, { date: "2024-07-01" })).verdict).toBe("compatible");
  });

  test("lets a later version of a track overtake an open-ended one", async () => {
    expect((await checkOn(withTracks(goodTrack(), goodTrack(WEAK, from("2024-01-01"))))).verdict).toBe("incompatible");
  });

  test("leaves out an expired track that has a valid neighbour", async () => {
    expect((await checkOn(withTracks(goodTrack({}, until("2020-01-01")), goodTrack(WEAK, { id: "2" })))).verdict).toBe(
      "incompatible",
    );
  });

  test.each([
    ["outdated-track", [...withTracks(goodTrack({}, until("2024-01-24"))), rest]],
    ["outdated-point", [goodSection("A", "B"), point("A", until("2024-01-24"))]],
    ["lapsed", [goodSection("A", "B"), { ...rest, ...until("2024-01-24") }]],
  ])("never passes what is kept as %s", async (reason, network) => {
    expect(inShort(await checkOn(network))).toEqual([`validity unknown ${reason}`]);
    expect(summaryOf(await checkOn(network))).toMatch(/in order throughout\. .* is outside its validity\.$/);
    expect((await checkOn(network, {}, { date: "2024-01-24" })).verdict).toBe("compatible");
  });

  test("does not lapse a dataset of which just half has ended", async () => {
    expect((await checkOn([goodSection("A", "B"), goodSection("B", "C", until("2020-01-01"))])).verdict).toBe(
      "compatible",
    );
  });
});
