import type { Subject } from "../operation";

export const ertmsRules: Subject = {
  name: "ERTMS rules",
  description: "The operational rules of ETCS and GSM-R.",
  operations: () => ({}),
};
