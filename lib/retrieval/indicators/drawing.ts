import { groupBy } from "../../network/group-by";
import { placeIn } from "../../network/states";
import type { Snapshot } from "../../snapshot/register";
import type { Classed } from "./behind";
import type { ClassId } from "./catalogue";
import { endsOnMap } from "./places";
import { SheetMap } from "./sheet-map";

export interface Drawing {
  readonly land: string;
  readonly borders: string;
  /** The lines that are not counted. */
  readonly rest: string;
  readonly classes: ReadonlyMap<ClassId, string>;
}

/** Frames all the elements, and draws those that are shown over the rest of their datasets. */
export async function drawingOf(snapshot: Snapshot, all: readonly Classed[], shown = all): Promise<Drawing> {
  const places = all.map(({ element }) => element.place);
  const positions = places.flatMap((place) =>
    endsOnMap(snapshot, place).filter((position) => placeIn(place.dataset.release.state, position) !== "outside"),
  );
  const sheet = new SheetMap(positions.length > 0 ? positions : places.flatMap((place) => endsOnMap(snapshot, place)));

  const drawn = new Set(shown.flatMap(({ element }) => (element.kind === "section" ? element.place : [])));
  const sections = [...new Set(places.map(({ dataset }) => dataset))].flatMap((dataset) => dataset.sections);
  const pathOf = (own: readonly Classed[]): string =>
    sheet.strokes(
      own.map(({ element: { kind, place } }) => {
        const [start, end] = endsOnMap(snapshot, place);
        const middle = {
          latitude: (start.latitude + end.latitude) / 2,
          longitude: (start.longitude + end.longitude) / 2,
        };
        return kind === "section" ? [start, end] : [middle, middle];
      }),
    );
  return {
    ...(await sheet.base()),
    rest: sheet.strokes(sections.filter((one) => !drawn.has(one)).map((one) => endsOnMap(snapshot, one))),
    classes: new Map(
      Array.from(
        groupBy(shown, (one) => one.class),
        ([id, own]) => [id, pathOf(own)],
      ),
    ),
  };
}
