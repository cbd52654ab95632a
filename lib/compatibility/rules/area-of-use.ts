import { fail, pass, trainMissing } from "../outcome";
import type { Question, StateRule } from "../rule";
import { byKey } from "../../network/once";
import { inWords } from "../wording";

const inState = byKey<Question>();

const questionIn = (state: string): Question =>
  inState(state, () => ({ areaOfUse: states }) => {
    if (states === undefined) return trainMissing;
    return states.includes(state)
      ? pass
      : { ...fail("area-of-use"), trainValue: inWords(states), registerValue: state };
  });

export const areaOfUse: StateRule = {
  id: "area-of-use",
  fields: ["areaOfUse"],
  parameters: [],
  scope: "vehicle",
  secondary: false,
  questionIn,
};
