import { expect, test } from "vitest";
import { writeDataset } from "@/lib/formats/write-file";
import { NYA, platform, point, pointTrack, section, track } from "@/tests/support/elements";

async function featuresOf(elements) {
  let text = "";
  for await (const piece of writeDataset("geojson", { dataset: "NL-0084", state: "NL", version: "" }, () => elements))
    text += piece;
  const collection = JSON.parse(text);
  expect(collection.type).toBe("FeatureCollection");
  return collection.features;
}

const at = (longitude, fields = {}) => ({ position: { latitude: 52, longitude }, ...fields });

test("a section is a line between its ends, with its tracks' values in words", async () => {
  const tracks = [
    track({ IPP_MaxSpeed: "160", ITP_NomGauge: "30", ITP_Ballast: "Y" }),
    track({ IPP_MaxSpeed: NYA, ITP_NomGauge: "30" }, { id: "2" }),
  ];
  const [feature] = await featuresOf([section("A", "B", { tracks }), point("A", at(5)), point("B", at(6))]);
  expect(feature.id).toBe("NL-0084~L1~A~B");
  expect(feature.geometry).toEqual({ type: "LineString", coordinates: [5, 6].map((longitude) => [longitude, 52]) });
  expect(feature.properties).toMatchObject({ lengthKilometres: 10, tracks: 2, highestSpeedKmh: 160 });
  expect(feature.properties.trackGauge).toMatch(/^1435\smm$/);
  expect(feature.properties.maxSpeed).toMatch(/^1: 160\skm\/h \| 2: not yet available$/i);
  expect(feature.properties.ballast).toMatch(/^1: yes \| 2: (?!no$)/i);
});

test("a point has its platforms' values, and no nested ones", async () => {
  const tracks = [pointTrack({}, { platforms: [platform({ IPL_Length: "340" })] })];
  const [{ geometry, properties }] = await featuresOf([point("A", at(5, { tracks }))]);
  expect(geometry).toEqual({ type: "Point", coordinates: [5, 52] });
  expect(properties).toMatchObject({ name: "Point A", pointType: "station", platforms: 1, longestPlatformMetres: 340 });
  expect(Object.values(properties).filter((value) => value && typeof value === "object")).toEqual([]);
});

test("every dated version is there, and a section ends where its points were at the time", async () => {
  const [early, late] = [
    { validity: { start: null, end: "2001-12-31" } },
    { validity: { start: "2002-01-01", end: null } },
  ];
  const points = [point("A", at(4, early)), point("A", at(5, late)), point("B", at(6))];
  const features = await featuresOf([...points, section("A", "B", early), section("A", "B", late), section("A", "Z")]);
  expect(features.slice(3).map(({ geometry }) => geometry?.coordinates[0][0] ?? null)).toEqual([4, 5, null]);
});
