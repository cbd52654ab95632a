import type { ReactNode } from "react";
import type { SectionInForce } from "@/lib/network/in-force";
import type { StateSettings } from "@/lib/network/state-settings";
import { mainValue, type MainValue } from "@/lib/retrieval/elements/main-values";

/** Gauges are short names, and a track can list a dozen. */
export function MainValueText({
  section,
  name,
  settings,
}: {
  readonly section: SectionInForce;
  readonly name: MainValue;
  readonly settings?: StateSettings;
}): ReactNode {
  return mainValue(section, name, settings).map(({ text, usable }, index) => (
    <span key={text} className={`${name === "gauge" ? "" : "block"} ${usable ? "" : "font-normal text-muted"}`}>
      {name === "gauge" && index > 0 && ", "}
      {text}
    </span>
  ));
}
