import { fail, pass, trainMissing } from "../outcome";
import type { Question, StateRule } from "../rule";
import { inWords } from "../wording";

const QUESTIONS = new Map<string, Question>();

function questionIn(state: string): Question {
  const question: Question =
    QUESTIONS.get(state) ??
    (({ areaOfUse: states }) => {
      if (states === undefined) return trainMissing;
      return states.includes(state)
        ? pass
        : { ...fail("area-of-use"), trainValue: inWords(states), registerValue: state };
    });
  QUESTIONS.set(state, question);
  return question;
}

export const areaOfUse: StateRule = {
  id: "area-of-use",
  fields: ["areaOfUse"],
  parameters: [],
  scope: "vehicle",
  secondary: false,
  questionIn,
};
