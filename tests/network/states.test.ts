import { expect, test } from "vitest";
import { placeIn, STATES } from "@/lib/network/states";

const EU = "AT BE BG CY CZ DE DK EE EL ES FI FR HR HU IE IT LT LU LV MT NL PL PT RO SE SI SK".split(" ");

test("knows the member states, and the others of the European rail system", () => {
  expect(STATES).toEqual(expect.arrayContaining([...EU, "UK", "NO", "CH"]));
});

test.each([
  ["NL", "Amsterdam", 52.38, 4.9],
  ["DE", "Basel Badischer Bahnhof, across the border", 47.57, 7.61],
  ["FR", "Ajaccio", 41.93, 8.74],
  ["NO", "Narvik", 68.44, 17.44],
  ["PT", "Lisboa", 38.71, -9.12],
  ["IT", "Siracusa", 37.07, 15.28],
  ["UK", "Thurso", 58.59, -3.53],
  ["EL", "Athina", 37.99, 23.72],
  ["GR", "Athina, under the ISO code", 37.99, 23.72],
])("%s holds %s, and sees when its coordinates are swapped", (state, _, latitude, longitude) => {
  expect(placeIn(state, { latitude, longitude })).toBe("inside");
  expect(placeIn(state, { latitude: longitude, longitude: latitude })).toBe("swapped");
});

test("a place in another state is outside", () => {
  expect(placeIn("NL", { latitude: 48.2, longitude: 16.4 })).toBe("outside");
});

test.each(["ZZ", "constructor"])("%s is no state", (state) => {
  expect(placeIn(state, { latitude: 52, longitude: 5 })).toBe("unknown-state");
});
