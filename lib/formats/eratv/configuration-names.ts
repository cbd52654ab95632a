import type { Configuration } from "../../compatibility/vehicles/vehicle";
import { isAutonomous, voltageIn } from "./energy";
import { configurationName } from "./parameters";
import { isNone } from "./readings";
import type { XmlElement } from "./tree";

/** Reads "1435mm / DC 3kV / Indusi/PZB", or one of its first two parts alone. Undefined if a part is not understood. */
export function configurationIn(name: string): Configuration | undefined {
  const configuration: Configuration = {};
  const parts = name === "" ? [] : name.split(" / ");
  for (const part of parts.slice(0, 2)) {
    const [gauge, voltage] = [/^([1-9]\d{2,3}) ?mm$/.exec(part)?.[1], voltageIn(part)];
    if (gauge) configuration.trackGauge = Number(gauge);
    else if (voltage) configuration.voltage = voltage;
    else if (!isAutonomous(part) && !isNone(part)) return undefined;
  }
  const protection = parts.slice(2).join(" / ");
  return protection === "" || isNone(protection) ? configuration : { ...configuration, protection };
}

export const isWholeConfiguration = (name: string): boolean => /^\d{3,4} ?mm \/ [^/]+ \/ .{1,60}$/.test(name);

/** Every combination of gauge, voltage and protection that the file names. */
export const wholeConfigurationsIn = (element: XmlElement): string[] =>
  element.name === "Configurations"
    ? element.children.map(configurationName).filter(isWholeConfiguration)
    : element.children.flatMap(wholeConfigurationsIn);
