/** A search gives whole rules: a sub-rule without what stands above it could seem to permit more than it does. */
import { z } from "zod";
import { textMatch } from "./free-text";
import type { RuleNumber } from "./numbers";
import { ERTMS_RULES, withSubRules, type ErtmsRule } from "./rules";
import { TEXT_MESSAGE_IDS } from "./text-messages";
import { LEVELS, MODES, ROLES, SITUATIONS } from "./vocabulary";

export const ruleSearchSchema = z.object({
  q: z.string().trim().max(200).optional().describe("Words, a rule's number, or a text message in English or German."),
  situation: z.enum(SITUATIONS).optional(),
  level: z.enum(LEVELS).optional(),
  mode: z.enum(MODES).optional().describe("Rules about this mode. Those that name no mode can apply in it too."),
  role: z.enum(ROLES).optional(),
  message: z.enum(TEXT_MESSAGE_IDS).optional(),
});

export type RuleSearch = z.infer<typeof ruleSearchSchema>;

export const FACETS = ["situation", "level", "mode", "role", "message"] as const;
export type Facet = (typeof FACETS)[number];

const VALUES_OF: Readonly<Record<Facet, (rule: ErtmsRule) => readonly string[]>> = {
  situation: (rule) => rule.situations,
  level: (rule) => rule.levels,
  mode: (rule) => rule.modes,
  role: (rule) => rule.roles,
  message: (rule) => rule.messages,
};

export interface FoundRules {
  readonly rules: readonly ErtmsRule[];
  /** For each value of each facet, how many rules the search would find with that value in place of its own. */
  readonly counts: Readonly<Record<Facet, Readonly<Record<string, number>>>>;
}

export function searchRules(search: RuleSearch): FoundRules {
  const matches = textMatch(search.q);
  const said = ERTMS_RULES.filter((rule) => matches(withSubRules(rule)));
  const fits = (rule: ErtmsRule, facet: Facet, value: string | undefined = search[facet]): boolean =>
    value === undefined || VALUES_OF[facet](rule).includes(value);
  const countsOf = (facet: Facet): Record<string, number> => {
    const rest = said.filter((rule) => FACETS.every((other) => other === facet || fits(rule, other)));
    const values: readonly string[] = ruleSearchSchema.shape[facet].unwrap().options;
    return Object.fromEntries(values.map((value) => [value, rest.filter((rule) => fits(rule, facet, value)).length]));
  };
  return {
    rules: said.filter((rule) => FACETS.every((facet) => fits(rule, facet))),
    counts: {
      situation: countsOf("situation"),
      level: countsOf("level"),
      mode: countsOf("mode"),
      role: countsOf("role"),
      message: countsOf("message"),
    },
  };
}

/** Where in a rule that was found its words or its text message stand. */
export function placeFound(rule: ErtmsRule, { q, message }: RuleSearch): RuleNumber {
  const matches = textMatch(q);
  const place = withSubRules(rule).find((part) =>
    message ? part.steps.some(({ on }) => on.includes(message)) : matches([part]),
  );
  return (place ?? rule).number;
}

/** For a page, whose form sends empty fields and whose address may be mistyped: as much of the search as is valid. */
export function searchInAddress(fields: Readonly<Record<string, string | undefined>>): {
  readonly search: RuleSearch;
  readonly partlyIgnored: boolean;
} {
  const given = Object.entries(fields).filter(([, value]) => value?.trim());
  const faulty = ruleSearchSchema.safeParse(Object.fromEntries(given)).error?.issues.map(({ path }) => path[0]) ?? [];
  const search = ruleSearchSchema.parse(Object.fromEntries(given.filter(([name]) => !faulty.includes(name))));
  return { search, partlyIgnored: faulty.length > 0 };
}
