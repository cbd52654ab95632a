import { EXAMPLE_TRAINS } from "../compatibility/example-trains";
import type { VehicleType } from "../compatibility/vehicles/vehicle";

const { domestic, regional, freight } = EXAMPLE_TRAINS;

/** An undertaking's invented vehicle types, each with the key of the series that it stands for. */
export const DEMONSTRATION_TYPES: readonly { name: string; key: string; content: VehicleType }[] = [
  { name: "Intercity trainset 900", key: "traction:84-0900", content: domestic },
  { name: "Diesel railcar 901", key: "traction:80-0901", content: regional },
  {
    name: "Multi-system locomotive 902",
    key: "traction:84-0902",
    content: { ...freight, freight: false, length: 19, firstToLastAxle: 12_500, maxSpeed: 140, lineCategory: "D2" },
  },
  {
    name: "Container wagon",
    key: "hauled:84-4999",
    content: {
      ...freight,
      ...{ hauled: true, selfPowered: false, energySystems: [], pantographs: [], etcsLevels: [], classB: [] },
      ...{ length: 19.7, firstToLastAxle: 16_000, maxSpeed: 120, gauge: "G1", lineCategory: undefined },
    },
  },
];
