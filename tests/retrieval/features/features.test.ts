import { execFile, spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { describe, expect, test, vi } from "vitest";
import { touches } from "@/lib/retrieval/features/bounds";
import { COLLECTIONS } from "@/lib/retrieval/features/collections";
import { dayOf } from "@/lib/retrieval/features/query";
import { point, section, track } from "../../support/elements";
import { call, registerOfHandlers, serveHandlers } from "../../support/handlers";
import { publish, scratchFolder } from "../../support/register";

const at = (id, longitude, latitude) => point(id, { position: { latitude, longitude } });

/** Twelve sections northward. Only the last has a speed, which rises in 2024, and a length that is not whole. */
const dutch = [
  ...Array.from({ length: 13 }, (_, index) => at(`N${index}`, 5, 51.5 + index / 10)),
  ...Array.from({ length: 11 }, (_, index) => section(`N${index}`, `N${index + 1}`)),
  section("N11", "N12", {
    lengthKilometres: 11.25,
    tracks: [
      track({ IPP_MaxSpeed: 160 }, { validity: { start: "2024-01-01", end: null } }),
      track({ IPP_MaxSpeed: 80 }, { validity: { start: null, end: "2023-12-31" } }),
    ],
  }),
];
const belgian = [at("N0", 5, 51.5), at("B 1/ü", 5, 51), section("B 1/ü", "N0", { manager: "0088" })];

const register = await registerOfHandlers();
await publish(register, dutch);
await publish(register, belgian, { state: "BE" });
const server = await serveHandlers();

const read = async (address) => (await call(address.startsWith("http") ? address : `/api/v1/ogc${address}`)).json();
const hrefOf = ({ links }, wanted) => links.find(({ rel }) => rel === wanted)?.href;
const idsAt = async (address) => (await read(address)).features.map(({ id }) => id);
const LAST = "NL-0084~L1~N11~N12";

describe("OGC API Features", () => {
  test("links lead from the landing page to the features, and hand the selection on", async () => {
    const landing = await read("?state=BE");
    expect((await read(hrefOf(landing, "conformance"))).conformsTo).toContainEqual(
      expect.stringMatching(/conf\/core$/),
    );
    const [sections, points] = (await read(hrefOf(landing, "data"))).collections;
    expect(sections.extent.spatial.bbox).toEqual([[5, 51, 5, 51.5]]);
    expect((await idsAt(hrefOf(points, "items"))).sort()).toEqual(["B 1/ü", "N0"]);
  });

  test("links begin with RINF_URL behind a proxy", async () => {
    vi.stubEnv("RINF_URL", "https://rinf.example.org");
    const { links } = await read("/collections/sections/items?limit=1");
    vi.stubEnv("RINF_URL", undefined);
    expect(links.map(({ href }) => new URL(href).origin)).toEqual(Array(2).fill("https://rinf.example.org"));
  });

  test("a feature has the values that hold on the day", async () => {
    const speedOn = async (day) => (await read(`/collections/sections/items/${LAST}?datetime=${day}`)).properties;
    expect(await speedOn("2023-12-31T23:00:00Z")).toMatchObject({
      highestSpeedKmh: 80,
      maxSpeed: "80 km/h",
      tracks: 1,
    });
    expect(await speedOn("2024-01-01")).toMatchObject({ highestSpeedKmh: 160, maxSpeed: "160 km/h", outdated: false });
  });

  test("a border point is one feature of both datasets, and an id may need escaping", async () => {
    expect((await read("/collections/points/items/N0")).properties).toMatchObject({ state: "BE; NL" });
    expect(await idsAt("/collections/points/items?dataset=NL-0084")).toContain("N0");
    const odd = await read(`/collections/points/items/${encodeURIComponent("B 1/ü")}`);
    expect((await read(hrefOf(odd, "self"))).geometry).toEqual({ type: "Point", coordinates: [5, 51] });
  });

  test.each(COLLECTIONS)(
    "every feature of $id has the same columns, of their declared types",
    async ({ id, columns }) => {
      const names = Object.keys(columns.shape);
      for (const { properties } of (await read(`/collections/${id}/items`)).features)
        expect(Object.keys(columns.strict().parse(properties))).toEqual(names);
      // GeoPackage takes no two names that differ only in case, and GDAL adds `id` itself.
      expect(new Set(["id", ...names].map((name) => name.toLowerCase())).size).toBe(names.length + 1);
    },
  );

  test("a box selects the line that crosses it, though neither end lies within", async () => {
    expect(await idsAt("/collections/sections/items?bbox=4.9,52.64,5.1,52.66")).toEqual([LAST]);
    expect(await idsAt("/collections/sections/items?bbox=4.9,52.64,0,5.1,52.66,100")).toEqual([LAST]);
    expect(await idsAt("/collections/points/items?bbox=4.9,52.64,5.1,52.66")).toEqual([]);
    const diagonal = [
      { longitude: 0, latitude: 0 },
      { longitude: 10, latitude: 10 },
    ];
    expect(
      [
        [0, 8, 2, 10],
        [4, 4, 6, 6],
        [170, 0, 1, 1],
        [170, 0, -170, 10],
      ].map((box) => touches(box, ...diagonal)),
    ).toEqual([false, true, true, false]);
  });

  test.each([
    ["2020-05-01T00:30:00+02:00", "2020-05-01"],
    ["2020-01-01/2030-01-01", "2024-01-25"],
    ["../2020-01-01T00:00:00Z", "2020-01-01"],
    ["2030-01-01/", "2030-01-01"],
    ["2030-01-01/2020-01-01", null],
    ["../..", null],
  ])("datetime %s is read as %s", (datetime, day) => expect(dayOf(datetime, "2024-01-25")).toBe(day));

  test.each([
    ["/collections/points/items?colour=red", 400, "colour"],
    ["/collections?limit=1", 400, "limit"],
    ["/collections/points/items?bbox=1,2,3", 400, "bbox"],
    ["/collections/points/items?bbox=1,4,3,2", 400, "bbox"],
    ["/collections/points/items?datetime=2024-02-30", 400, "datetime"],
    ["/collections/points/items?limit=0", 400, "limit"],
    ["/collections/points/items?state=FR", 404, "state"],
    ["/collections/points/items?dataset=NL-1", 404, "dataset"],
    ["/collections/points/items/nowhere", 404, "id"],
    ["/collections/bridges", 404, "collection"],
  ])("%s is a %i about %s", async (address, status, field) =>
    expect(await read(address)).toMatchObject({ status, errors: [{ field }] }),
  );

  test("too high a limit is lowered", async () =>
    expect(hrefOf(await read("/collections/points/items?limit=99999"), "self")).toContain("limit=1000"));
});

const hasGdal = spawnSync("ogrinfo", ["--version"]).status === 0;
async function ogrinfo(...words) {
  const env = { ...process.env, no_proxy: "127.0.0.1" };
  const { stdout, stderr } = await promisify(execFile)("ogrinfo", ["-ro", ...words], { env });
  expect(stderr).not.toContain("ERROR");
  return stdout;
}
const featuresIn = (output) => output.match(/^OGRFeature/gm)?.length;

describe.skipIf(!hasGdal)("GDAL reads (skipped where ogrinfo is not installed)", () => {
  const service = `OAPIF:${server.url}/api/v1/ogc`;

  test("every page, with types that the first page does not show", async () => {
    const output = await ogrinfo("-oo", "PAGE_SIZE=5", service, "sections");
    expect(featuresIn(output)).toBe(13);
    for (const line of [
      "Geometry: Line String",
      "lengthKilometres (Real) = 11.25",
      "highestSpeedKmh (Real) = 160",
      "maxSpeed (String) = 160 km/h",
      "LINESTRING (5.0 52.6,5.0 52.7)",
    ])
      expect(output).toContain(line);
    expect(server.asked).toContainEqual(expect.stringContaining("cursor=10"));
  });

  test("a box, of the state that the address names", async () => {
    const output = await ogrinfo(
      "-spat",
      "4",
      "50",
      "6",
      "51.65",
      "-where",
      "tracks >= 0",
      `${service}?state=NL`,
      "points",
    );
    expect(output.match(/(?<= id \(String\) = ).*/g)).toEqual(["N0", "N1"]);
    expect(server.asked).toContainEqual(expect.stringContaining("bbox=4"));
  });

  test("the GeoJSON export", async () => {
    const file = path.join(scratchFolder(), "export.geojson");
    writeFileSync(file, await (await call("/api/v1/datasets/NL-0084/export?format=geojson")).text());
    const output = await ogrinfo("-al", file);
    expect(featuresIn(output)).toBe(dutch.length);
    expect(output).toContain("POINT (5.0 51.5)");
  });
});

test("a release between two pages does not shift the second", async () => {
  const all = await idsAt("/collections/sections/items");
  const first = await read("/collections/sections/items?limit=7");
  await publish(register, [...belgian, at("B0", 5, 50.9), section("B0", "N0", { manager: "0088" })], { state: "BE" });
  const second = await read(hrefOf(first, "next"));
  expect([...first.features, ...second.features].map(({ id }) => id)).toEqual(all);
  expect([second.numberMatched, second.numberReturned, hrefOf(second, "next")]).toEqual([13, 6, undefined]);
  expect((await read("/collections/sections/items")).numberMatched).toBe(14);
});
