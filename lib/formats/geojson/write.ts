import type { Position } from "../../network/elements";
import type { Elements } from "../elements";
import { PointVersions } from "../point-versions";
import { pointFeature, sectionFeature } from "./features";

/** One FeatureCollection of RFC 7946, a feature on each line, with every dated version. */
export async function* writeGeoJson(dataset: string, elements: () => Elements): AsyncIterable<string> {
  const points = await PointVersions.of(elements());
  yield `{"type":"FeatureCollection","name":${JSON.stringify(dataset)},"features":[`;
  let separator = "\n";
  for await (const element of elements()) {
    const placeOf = (id: string): Position | undefined => points.during(id, element.validity)?.position;
    const feature =
      element.kind === "point"
        ? pointFeature(dataset, element)
        : sectionFeature(dataset, element, placeOf(element.start), placeOf(element.end));
    yield separator + JSON.stringify(feature);
    separator = ",\n";
  }
  yield "\n]}\n";
}
