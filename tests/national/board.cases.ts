import { expect, test } from "vitest";
import { locationCodesOf, pointsWithCode } from "@/lib/operations/trains/locations";
import { tafCodesOf } from "@/lib/snapshot/place-index";

export default function cases(national) {
  const found = (text) =>
    pointsWithCode(national.snapshot.network, { country: text.slice(0, 2), primaryCode: text.slice(2) })
      .map(({ id }) => id)
      .sort();

  test("location codes: every one that a state gives finds its point, but for the placeholder", () => {
    const lost = national.snapshot.network.points.flatMap((point) =>
      tafCodesOf(point).filter((code) => !found(code).includes(point.id)),
    );
    expect(lost).toEqual(["XX00000"]);
  });

  test("location codes: a point may have several, and a code several points", () => {
    expect(["NL01031", "NL00047", "NL01044"].map(found)).toEqual([["NLAC"], ["NLAC"], ["NLAC"]]);
    expect(found("SK03431")).toEqual(["SK210294", "SK210385"]);
  });

  test("location codes: a border point has that of each state, and an EU id is no national code", () => {
    const countries = locationCodesOf(national.snapshot.network.point("EU00090")).map(({ country }) => country);
    expect([...new Set(countries)].sort()).toEqual(["BE", "NL"]);
    expect([found("EU00187"), found("BG00187")]).toEqual([["EU00187"], []]);
  });
}
