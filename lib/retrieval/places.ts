import type { PointInForce } from "../network/in-force";
import { tafCodesOf, typeOf } from "../snapshot/place-index";

/** An operational point as the place search lists it. */
export interface Place {
  readonly id: string;
  readonly name: string;
  readonly state: string;
  /** Two for a border point. */
  readonly states: readonly string[];
  readonly type: string | null;
  readonly tafCodes: readonly string[];
  readonly latitude: number;
  readonly longitude: number;
}

export function placeOf(point: PointInForce): Place {
  const { id, name, state, position, descriptions } = point;
  const states = [...new Set(descriptions.map(({ dataset }) => dataset.release.state))];
  return { id, name, state, states, type: typeOf(point), tafCodes: tafCodesOf(point), ...position };
}
