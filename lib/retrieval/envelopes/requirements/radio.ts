import type { ParameterKey } from "../../../catalogue/catalogue";
import { CLASS_B_RADIOS, GSMR_NETWORKS, gsmrNetworkOf, RSC_TYPES } from "../../../compatibility/choices";
import { answerUnlessWaived, listed } from "../../../compatibility/offers";
import { byKey } from "../../../network/once";
import { GSM_R, radioOf } from "../../interfaces/equipment";
import { bound, required, requiredIf } from "../declare";
import { anyOf, NO_DATA, NOTHING } from "../demand";
import { onBlock, once, type Options, type Reader, type Requirement } from "../requirement";
import { compatibilityTypes } from "./protection";

const rule = "radio-details";

const radios: Reader = (values) => {
  const { labels, complete } = radioOf(values);
  if (labels.length === 0 && complete) return NOTHING;
  return anyOf(labels.filter((label) => label === GSM_R || CLASS_B_RADIOS.includes(label)));
};

/** A detail of GSM-R, which "not applicable" waives. */
const withGsmr =
  (key: ParameterKey, read: Reader): Reader =>
  (values) => {
    const { labels, lacks } = radioOf(values);
    if (!labels.includes(GSM_R)) return lacks(GSM_R) ? NOTHING : NO_DATA;
    return values.state(key) === "not-applicable" ? NOTHING : read(values);
  };

const types = (id: "rscVoice" | "rscData", key: ParameterKey): Options => ({
  id,
  rule,
  keys: [key],
  kind: "systems",
  source: onBlock(
    "controlCommand",
    [key, "gsmrVersion"],
    withGsmr(key, (values) => compatibilityTypes(listed(values, key), RSC_TYPES)),
  ),
  toTrain: (chosen, { rscTypes = [] }) => ({ rscTypes: [...new Set([...rscTypes, ...chosen])] }),
});

/** A SIM card needs no roaming agreement in its own state. */
function networksIn(state: string): Reader {
  const read: Reader = (values) => {
    const accepted = [gsmrNetworkOf(state), ...values.labels("roamingAgreement")];
    return anyOf(GSMR_NETWORKS.filter((network) => accepted.includes(network)));
  };
  return once(["roamingAgreement", "gsmrVersion"], withGsmr("roamingAgreement", read));
}

const inState = byKey<Reader>();

export const RADIO: readonly Requirement[] = [
  {
    id: "radio",
    rule: "radio",
    keys: ["gsmrVersion", "classBRadio"],
    kind: "systems",
    source: onBlock("controlCommand", ["gsmrVersion", "classBRadio"], radios),
    toTrain: (chosen) => ({ gsmr: chosen.includes(GSM_R), classBRadios: chosen.filter((radio) => radio !== GSM_R) }),
  },
  types("rscVoice", "radioCompVoice"),
  types("rscData", "radioCompData"),
  {
    id: "simNetwork",
    rule,
    keys: ["roamingAgreement"],
    kind: "choice",
    options: GSMR_NETWORKS,
    source: {
      over: "line",
      onTrack: ({ values }, state) => inState(state, () => networksIn(state))(values.controlCommand),
    },
    toTrain: ([simNetwork]) => ({ simNetwork }),
  },
  required(
    { id: "group555", rule, keys: ["gsmrGroup555"] },
    "group555",
    onBlock(
      "controlCommand",
      ["gsmrGroup555", "gsmrVersion"],
      withGsmr("gsmrGroup555", (values) => requiredIf(answerUnlessWaived(values, "gsmrGroup555"))),
    ),
  ),
  bound("controlCommand", {
    id: "dataMobiles",
    rule,
    keys: ["gsmrActiveMobiles"],
    kind: "atLeast",
    unit: "",
    field: "dataMobiles",
    figuresIn: (datum) => (datum.kind === "choice" ? [Number(datum.label) || 0] : []),
    context: ["gsmrVersion"],
    where: (read) => withGsmr("gsmrActiveMobiles", read),
  }),
];
