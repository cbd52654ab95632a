import { suppliesOf } from "../../../compatibility/supplies";
import { TRACK_CLASSINGS } from "../../map/track-classes";
import { indicator } from "../declaration";

const { block, keys, read } = TRACK_CLASSINGS.energy;
const SYSTEMS = ["ac-25", "ac-15", "dc-3", "dc-1500", "other-supply"] as const;

export const electrification = indicator({
  id: "electrification",
  unit: "line",
  yes: ["several-supplies", ...SYSTEMS, "unstated-supply"],
  no: ["not-electrified"],
  by: {
    source: block,
    keys,
    codeDecides: true,
    mixed: { among: SYSTEMS, gives: "several-supplies" },
    read(values) {
      const supplies = suppliesOf(values);
      if (supplies.every(({ contact }) => contact === "none")) return "not-electrified";
      const found = read(values)?.class;
      if (found === "several") return "several-supplies";
      if (found) return SYSTEMS.find((system) => system === found) ?? "other-supply";
      return supplies.some(({ contact }) => contact && contact !== "none") ? "unstated-supply" : undefined;
    },
  },
});
