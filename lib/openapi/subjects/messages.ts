import type { Subject } from "../operation";

export const messages: Subject = {
  name: "Composition messages",
  description: "What a train consists of, as its undertaking reports it.",
  operations: () => ({}),
};
