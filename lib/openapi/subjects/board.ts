import type { Subject } from "../operation";

export const board: Subject = {
  name: "Trains of the day",
  description: "The reported trains, placed on the network and checked.",
  operations: () => ({}),
};
