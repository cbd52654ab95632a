import type { Subject } from "../operation";

export const briefings: Subject = {
  name: "Route briefings",
  description: "What a driver meets along a route under ERTMS.",
  operations: () => ({}),
};
