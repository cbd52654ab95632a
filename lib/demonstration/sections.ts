import { sectionNatures, trackRunningDirections } from "../catalogue/lists/general";
import type { SectionOfLine, SectionTrack, Statement } from "../network/elements";
import { ALWAYS } from "../network/validity";
import { controlCommandFacts } from "./control-command-facts";
import { energyFacts } from "./energy-facts";
import { coded, NOT_APPLICABLE, onlyIf, statementsOf, type Fact, type Facts } from "./facts";
import { along, rounded } from "./geometry";
import { infrastructureFacts } from "./infrastructure-facts";
import type { Line, Setting, Span } from "./layout";
import { isTsiVerified, type Equipment } from "./plan";
import { Random } from "./random";
import { fireCategoryOf, sectionTunnel, tunnelMetresOf } from "./tunnels";

/** Makes the sections of one release. Those of one line share the statements that hold all along it. */
export class SectionBuilder {
  private readonly shared = new WeakMap<Equipment, readonly Statement[]>();

  constructor(private readonly setting: Setting) {}

  versionsOf(span: Span): SectionOfLine[] {
    const { line, from, to, lengthKilometres } = span;
    return line.versions.map(({ validity, equipment }) => ({
      kind: "section",
      validity,
      statements: [],
      manager: equipment.manager,
      line: line.name,
      start: from.id,
      end: to.id,
      lengthKilometres,
      nature: coded(sectionNatures, line.grade === "link" ? "Link" : "Regular SoL"),
      tracks: line.grade === "link" ? [this.linkTrack()] : this.tracks(span, equipment),
    }));
  }

  /** A link has no values, but the XML schema asks for a track with a parameter. */
  private linkTrack(): SectionTrack {
    return track("1", "B", statementsOf("section-track", this.setting.vocabulary, { tenClass: NOT_APPLICABLE }), []);
  }

  private tracks(span: Span, equipment: Equipment): SectionTrack[] {
    const { setting } = this;
    const random = new Random(setting.seed, "section", span.line.name, span.from.id);
    const tunnelMetres = tunnelMetresOf(span, random);
    const tunnels = tunnelMetres > 0 ? [sectionTunnel(setting, span, equipment, tunnelMetres)] : [];
    const local = localFacts(span, equipment, tunnelMetres, random);
    const statements = [...this.lineStatements(span.line, equipment), ...this.state(local, span.line)];
    return equipment.tracks === 1
      ? [track("1", "B", statements, tunnels)]
      : [track("1", "N", statements, tunnels), track("2", "O", statements, tunnels)];
  }

  private lineStatements(line: Line, equipment: Equipment): readonly Statement[] {
    const { seed, state } = this.setting;
    let statements = this.shared.get(equipment);
    if (!statements) {
      statements = [infrastructureFacts, energyFacts, controlCommandFacts].flatMap((factsOf, subsystem) =>
        this.state(factsOf(state.code, equipment, new Random(seed, "line", line.name, subsystem)), line),
      );
      this.shared.set(equipment, statements);
    }
    return statements;
  }

  private state(facts: Facts, { misstated = {} }: Line): Statement[] {
    const faults = Object.entries(misstated).filter(([key]) => key in facts);
    return statementsOf("section-track", this.setting.vocabulary, { ...facts, ...Object.fromEntries(faults) });
  }
}

function track(
  id: string,
  direction: "N" | "O" | "B",
  statements: SectionTrack["statements"],
  tunnels: SectionTrack["tunnels"],
): SectionTrack {
  return {
    kind: "section-track",
    validity: ALWAYS,
    id,
    direction: coded(trackRunningDirections, direction),
    statements,
    tunnels,
  };
}

/** What differs from one section of a line to the next. */
function localFacts(span: Span, equipment: Equipment, tunnelMetres: number, random: Random): Facts {
  const speed = equipment.speed - random.pick([0, 0, 0, 10, equipment.speed > 100 ? 20 : 0]);
  const levelCrossing = random.chance(0.7) && equipment.speed <= 160;
  // Near the radius at which 150 mm of cant and 100 mm of deficiency allow the speed.
  const radius = Math.max(190, Math.round((speed ** 2 / 210) * random.between(1, 1.6)) * 10);
  return {
    maxSpeed: speed,
    loadCapability: { value: equipment.load, figure: equipment.loadSpeed ?? speed },
    maxAltitude: Math.round(equipment.altitude * random.between(0.7, 1.2)),
    gradientProfile: gradientProfile(span, equipment, random),
    minHorizontalRadius: span.tunnelMetres ? tightestCurve(span, radius) : radius,
    fireCategory: tunnelMetres >= 1000 ? fireCategoryOf(tunnelMetres) : "N",
    nationalFireCategory: onlyIf(tunnelMetres > 10_000 && !isTsiVerified(equipment), "Alpine tunnel class 2"),
    levelCrossing,
    accelerationLevelCrossing: onlyIf(levelCrossing, 1.3),
  };
}

/** The radius, with a location point at the curve that leads towards the tunnel. */
function tightestCurve({ from, to, startKilometre, lengthKilometres }: Span, radius: number): Fact {
  const { latitude, longitude } = along(from.position, to.position, 0.05);
  const place = {
    kilometre: (startKilometre + lengthKilometres * 0.05).toFixed(3),
    latitude: String(latitude),
    longitude: String(longitude),
  };
  return { value: radius, locationPoints: [{ ...place, value: String(radius) }] };
}

function gradientProfile(
  { line, startKilometre, lengthKilometres }: Span,
  { altitude }: Equipment,
  random: Random,
): Fact {
  const steepest = Math.min(25, 4 + altitude / 50);
  const count = Math.min(12, Math.ceil(lengthKilometres / 4));
  const steps = Array.from({ length: count }, (_, index) => {
    const gradient = rounded(random.between(-steepest, steepest), 1);
    const share = index === 0 ? 0 : (index + random.between(-0.3, 0.3)) / count;
    return {
      gradient: `${gradient < 0 ? "" : "+"}${gradient.toFixed(1)}`,
      kilometre: (startKilometre + lengthKilometres * share).toFixed(2),
    };
  });
  return {
    xml: steps.map(({ gradient, kilometre }) => `${gradient}(${kilometre})`),
    table1: steps
      .map(({ gradient, kilometre }, index) => (index === 0 ? gradient : `(${kilometre} ${line.name}) ${gradient}`))
      .join(" "),
  };
}
