import type { ExampleTrainId } from "../compatibility/example-trains";
import type { Verdict } from "../compatibility/outcome";
import { realStops, stopNamed } from "./layout";
import type { StatePlan } from "./plan";
import { austria } from "./states/austria";
import { belgium } from "./states/belgium";
import { czechia } from "./states/czechia";
import { germany } from "./states/germany";
import { hungary } from "./states/hungary";
import { france } from "./states/france";
import { netherlands } from "./states/netherlands";

export interface DemonstrationJourney {
  /** The ids of two operational points. */
  readonly from: string;
  readonly to: string;
  readonly train: ExampleTrainId;
  readonly verdict: Verdict;
  /** The train cannot take the shortest way. */
  readonly detour?: true;
}

const at = (state: StatePlan, town: string): string => stopNamed(realStops(state), town).id;

/** Routes that show each verdict on the network of the default size, in its latest releases. */
export const DEMONSTRATION_JOURNEYS: readonly DemonstrationJourney[] = [
  { from: at(netherlands, "Amsterdam"), to: at(netherlands, "Arnhem"), train: "domestic", verdict: "compatible" },
  // The train may use its magnetic brake only in an emergency.
  { from: at(germany, "Hamburg"), to: at(germany, "Berlin"), train: "regional", verdict: "conditional" },
  // A freight train's length is always left to the network statement.
  {
    from: at(netherlands, "Rotterdam"),
    to: at(czechia, "Praha"),
    train: "freight",
    verdict: "undecided",
    detour: true,
  },
  // Above 200 km/h, bridges need a dynamic check.
  { from: at(netherlands, "Amsterdam"), to: at(france, "Marseille"), train: "highSpeed", verdict: "undecided" },
  // The high-speed line takes no heavy axles, so the train follows the Rhine.
  {
    from: at(germany, "Köln"),
    to: at(germany, "Frankfurt am Main"),
    train: "freight",
    verdict: "undecided",
    detour: true,
  },
  // The load capability and the gauge of the line to Szeged are not yet available.
  { from: at(austria, "Wien"), to: at(hungary, "Szeged"), train: "freight", verdict: "undecided" },
  // The high-speed line has a supply and a train protection that the train lacks.
  { from: at(netherlands, "Amsterdam"), to: at(belgium, "Bruxelles"), train: "domestic", verdict: "incompatible" },
  // The only way leads through a tunnel for fire category B.
  { from: at(germany, "München"), to: at(austria, "Feldkirch"), train: "regional", verdict: "incompatible" },
];
