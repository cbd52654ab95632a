import { NOT_APPLICABLE, type Fact } from "./facts";
import type { Random } from "./random";

export interface Verification {
  readonly status: Fact;
  /** The EC declaration of verification. */
  readonly ec: Fact;
  /** The EI declaration of demonstration, which the states that deliver XML leave out. */
  readonly ei: Fact;
}

export function verification(state: string, tsiVerified: boolean, random: Random): Verification {
  const number = `${state}/00000000000001/${random.whole(2012, 2021)}/${String(random.whole(1, 9999)).padStart(6, "0")}`;
  return tsiVerified
    ? { status: "TSI-verified", ec: number, ei: NOT_APPLICABLE }
    : { status: "existing", ec: NOT_APPLICABLE, ei: { xml: NOT_APPLICABLE, table1: number } };
}
