import { fieldProblems } from "@/lib/language/problem-words";
import { answerSearch } from "@/lib/retrieval/search/answer";
import { searchRequestSchema } from "@/lib/retrieval/search/requests";
import { section, track } from "../../support/elements";
import { smallNetwork } from "../../support/small-network";

export const searchable = async (elements, policy = {}) => ({
  ...(await smallNetwork(elements)),
  checkOf: async () => ({ policy }),
});

export function ask(snapshot, body) {
  const asked = searchRequestSchema.parse(body);
  return answerSearch(snapshot, asked, asked);
}

export const idsFound = async (snapshot, element, ...where) =>
  (await ask(snapshot, { element, where })).items.map(({ id }) => id);

/** One section whose tracks have these ids and values. Gives a function from conditions to the ids found. */
export async function tracksWith(valuesById) {
  const tracks = Object.entries(valuesById).map(([id, values]) => track(values, { id }));
  const snapshot = await searchable([section("A", "B", { tracks })]);
  return (...where) => idsFound(snapshot, "section-track", ...where);
}

export const is = (parameter, op, value) => ({ parameter, op, value });

export const problemsOf = (body) => fieldProblems(searchRequestSchema.safeParse(body).error);

export const countsBy = ({ choices }) => Object.fromEntries(choices.map(({ value, count }) => [value, count]));
