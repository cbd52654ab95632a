import type { Subject } from "../operation";

export const orders: Subject = {
  name: "Written orders",
  description: "The written orders of ERTMS operation, for preparation and training.",
  operations: () => ({}),
};
