import type { Train } from "./train";

const MAIN_SYSTEMS = ["AC 25kV-50Hz", "AC 15kV-16.7Hz", "DC 3kV", "DC 1.5kV"];

const multiSystem: Train = {
  selfPowered: false,
  wheelsetGauges: [1435],
  energySystems: MAIN_SYSTEMS,
  pantographs: [
    { systems: MAIN_SYSTEMS, head: "1950 mm (Type 1)" },
    { systems: MAIN_SYSTEMS, head: "1600 mm (EP)" },
  ],
  etcsLevels: [1, 2],
  etcsBaseline: "baseline 3",
  etcsInfill: [],
  classB: ["PZB 90", "ATB First generation", "TBL1+", "KVB", "LS"],
};

const withoutEtcs: Train = { passengers: true, fireCategory: "A", wheelsetGauges: [1435], etcsLevels: [] };

/** Invented trains of common kinds, to start from. None describes a real vehicle type. */
export const EXAMPLE_TRAINS = {
  freight: { ...multiSystem, passengers: false, maxSpeed: 100, lineCategory: "D4", gauge: "G2", minCurveRadius: 150 },
  highSpeed: {
    ...multiSystem,
    passengers: true,
    fireCategory: "B",
    maxSpeed: 300,
    lineCategory: "C2",
    gauge: "GB",
    minCurveRadius: 150,
  },
  regional: {
    ...withoutEtcs,
    selfPowered: true,
    energySystems: [],
    pantographs: [],
    maxSpeed: 120,
    lineCategory: "B1",
    gauge: "G1",
    minCurveRadius: 125,
    classB: ["PZB 90"],
  },
  domestic: {
    ...withoutEtcs,
    selfPowered: false,
    energySystems: ["DC 1.5kV"],
    pantographs: [{ systems: ["DC 1.5kV"], head: "1950 mm (Type 1)" }],
    maxSpeed: 140,
    lineCategory: "C2",
    gauge: "G2",
    minCurveRadius: 150,
    classB: ["ATB First generation"],
  },
} satisfies Record<string, Train>;

export type ExampleTrainId = keyof typeof EXAMPLE_TRAINS;
