import type { Search } from "./terms";

/** Questions that users bring, each showing something that the search can do. */
export const EXAMPLES = [
  {
    name: "platforms",
    search: {
      element: "point",
      where: [
        { parameter: "1.2.0.0.0.4", op: "in", value: ["station"] },
        { parameter: "platformHeight", op: "in", value: ["760"] },
        { parameter: "platformLength", op: ">=", value: 400 },
        { parameter: "energySupply", op: "in", value: ["AC 25kV-50Hz"] },
      ],
    },
  },
  {
    name: "fastWithoutEtcs",
    search: {
      element: "section-track",
      where: [
        { parameter: "maxSpeed", op: ">=", value: 160 },
        { parameter: "etcsLevel", op: "in", value: ["N"] },
      ],
    },
  },
  {
    name: "heavyFreight",
    search: {
      element: "section",
      network: ["TEN"],
      where: [
        { parameter: "loadCapability", op: "in", value: ["D4", "D4xL", "E4", "E5"], figure: { op: ">=", value: 100 } },
      ],
    },
  },
  {
    name: "longSidings",
    search: {
      element: "siding",
      where: [{ parameter: "sidingLength", op: ">=", value: 740 }],
    },
  },
  {
    name: "tunnels",
    search: {
      element: "section-tunnel",
      where: [
        { parameter: "tunnelLength", op: ">", value: 1000 },
        { parameter: "emergencyPlan", op: "in", value: ["no"], is: ["not-yet-available", "absent"] },
      ],
    },
  },
  {
    name: "demanding",
    search: {
      element: "section-track",
      where: [
        {
          or: [
            { parameter: "minHorizontalRadius", op: "<", value: 200 },
            { parameter: "gradientProfile", op: ">", value: 25 },
          ],
        },
      ],
    },
  },
] as const satisfies readonly { name: string; search: Search }[];
