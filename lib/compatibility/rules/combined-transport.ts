import { hasWagons } from "../equipment";
import { listed } from "../offers";
import { fail, lacks, notApplicable, pass, registerMissing, unknown } from "../outcome";
import { rule, wholeTrain, type Rule } from "../rule";
import { inWords } from "../wording";

/** Empty for a profile that is no plain number, such as "C S55". */
const digitsOf = (profile: string): string => /^[CP] ?(\d{2,3})$/.exec(profile)?.[1] ?? "";

/** Profiles of two and of three digits are for different widths of load, and are never compared. */
const profileRule = (id: string, key: "swapBodyProfile" | "semiTrailerProfile"): Rule =>
  rule({
    id,
    fields: [key, "freight", "passengers"],
    parameters: [key],
    train: wholeTrain,
    track: (track) => ({ offered: listed(track, key) }),
    judge(train, { offered }) {
      const own = train[key];
      if (own === "none" || (own === undefined && hasWagons(train) === false)) return notApplicable;
      if (own === undefined) return lacks(hasWagons(train) ? key : "passengers");
      if (!offered?.labels.length) return registerMissing;
      const shown = { trainValue: own, registerValue: inWords(offered.labels) };
      const [needed, all] = [digitsOf(own), offered.labels.map(digitsOf)];
      const comparable = all.filter((digits) => digits.length === needed.length);
      if (comparable.some((digits) => Number(needed) <= Number(digits))) return { ...pass, ...shown };
      if (!offered.complete) return registerMissing;
      const decided = comparable.length > 0 && !all.includes("");
      return { ...(decided ? fail("profile") : unknown("relation", "profile-order")), ...shown };
    },
  });

export const swapBodyProfile = profileRule("swap-body-profile", "swapBodyProfile");
export const semiTrailerProfile = profileRule("semi-trailer-profile", "semiTrailerProfile");
