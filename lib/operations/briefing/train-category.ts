/** Annex B of the ERTMS operational rules: the ETCS train categories. */
import { hasWagons } from "../../compatibility/equipment";
import type { Train } from "../../compatibility/train";
import type { BrakePosition } from "../../composition/braking";

/** The cant deficiencies of each series in mm, for its categories 1, 2, 3 and so on. */
const SERIES = {
  PASS: [80, 130, 150],
  TILT: [165, 180, 210, 225, 245, 275, 300],
  FP: [80, 100, 130, 150],
  FG: [80, 100, 130, 150],
} as const;

type Series = keyof typeof SERIES;

/** Each category by its name, such as FP 2, with its cant deficiency in mm. */
export const ETCS_CATEGORIES: ReadonlyMap<string, number> = new Map(
  Object.entries(SERIES).flatMap(([series, all]) =>
    all.map((millimetres, index) => [`${series} ${index + 1}`, millimetres] as const),
  ),
);

export type WhyNoCategory =
  "train-type" | "brake-position" | "passengers-in-g" | "cant-deficiency" | "below-lowest" | "tilting";

export type TrainCategory =
  | { readonly name: `${Series} ${number}`; readonly cantDeficiency: number }
  | { readonly name: null; readonly why: WhyNoCategory };

const none = (why: WhyNoCategory): TrainCategory => ({ name: null, why });

/** A value between two categories takes the lower. */
function highestReached(series: Series, millimetres: number): TrainCategory {
  const index = SERIES[series].findLastIndex((least) => least <= millimetres);
  const cantDeficiency = SERIES[series][index];
  return cantDeficiency === undefined ? none("below-lowest") : { name: `${series} ${index + 1}`, cantDeficiency };
}

/** Annex B knows the positions G and P. R applies as fast as P does, and so counts as P. */
export function trainCategory(
  train: Pick<Train, "passengers" | "freight" | "tilting" | "cantDeficiency">,
  brakePosition: BrakePosition | undefined,
): TrainCategory {
  const { passengers, tilting, cantDeficiency } = train;
  const freight = hasWagons(train) === true;
  if (freight === (passengers === true)) return none("train-type");
  if (!brakePosition) return none("brake-position");
  if (!freight && brakePosition === "G") return none("passengers-in-g");
  if (cantDeficiency === undefined) return none("cant-deficiency");
  if (freight) return highestReached(brakePosition === "G" ? "FG" : "FP", cantDeficiency);
  if (cantDeficiency < SERIES.TILT[0]) return highestReached("PASS", cantDeficiency);
  return tilting === undefined ? none("tilting") : highestReached(tilting ? "TILT" : "PASS", cantDeficiency);
}
