/** How a rule is declared. Its title and situation are under `ertms.rule`, and its steps under `ertms.step`. */
import type { Messages } from "../../language/language";
import type { OrderType } from "../orders/forms";
import type { RuleNumber } from "./numbers";
import type { TextMessageId } from "./text-messages";
import { LEVELS, type Actor, type Level, type Mode, type Situation } from "./vocabulary";

export type Phrase = keyof Messages["ertms"]["step"];

export interface Step {
  readonly actor: Actor;
  readonly phrase: Phrase;
  /** The step is taken when one of these is displayed. */
  readonly on: readonly TextMessageId[];
  readonly orders: readonly OrderType[];
  readonly see: readonly RuleNumber[];
}

export interface PartDeclaration {
  readonly number: RuleNumber;
  /** Without them, those of the rule above. */
  readonly levels?: readonly Level[];
  readonly modes?: readonly Mode[];
  readonly steps?: readonly Step[];
  readonly parts?: readonly PartDeclaration[];
}

export interface RuleDeclaration extends PartDeclaration {
  readonly situations: readonly Situation[];
  readonly levels: readonly Level[];
}

const stepOf =
  (actor: Actor) =>
  (phrase: Phrase, links: Partial<Pick<Step, "on" | "orders" | "see">> = {}): Step => ({
    actor,
    phrase,
    on: [],
    orders: [],
    see: [],
    ...links,
  });

export const driver = stepOf("driver");
export const nonLeadingDriver = stepOf("nonLeadingDriver");
export const bothDrivers = stepOf("bothDrivers");
export const signaller = stepOf("signaller");
export const preparer = stepOf("preparer");
export const driverAndSignaller = stepOf("driverAndSignaller");
export const preparerOrDriver = stepOf("preparerOrDriver");
export const preparerOrDriverAndSignaller = stepOf("preparerOrDriverAndSignaller");
export const anyone = stepOf("anyone");

export const EVERY_LEVEL = LEVELS;
export const LEVELS_1_TO_3: readonly Level[] = ["1", "2", "3"];
export const LEVELS_2_AND_3: readonly Level[] = ["2", "3"];

/** A number that the text leaves blank on purpose. */
export const vacant = (number: RuleNumber): RuleDeclaration => ({ number, situations: [], levels: [] });
