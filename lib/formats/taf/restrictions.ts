import { SPECIAL_CONSIGNMENT } from "../../composition/codes";
import { childrenNamed, type XmlElement } from "./tree";

const RESTRICTIONS = ["RestrictionsDueToLoadOrDamage", "TransportRestrictionCode"];

/** A restriction that is lifted, or that has no bearing on the route, such as one for shunting. */
export const isIdleRestriction = ({ name, text, parent }: XmlElement): boolean =>
  RESTRICTIONS.includes(name) &&
  (text.trim() !== SPECIAL_CONSIGNMENT ||
    childrenNamed(parent, "ActiveRestriction").some((active) => ["false", "0"].includes(active.text.trim())));
