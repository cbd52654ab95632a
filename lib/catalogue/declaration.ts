import type { ElementKind } from "./element-kinds";
import type { Table1Format, XmlFormat } from "./formats";

/** The network types of the Annex, section 3.2(3). */
export type NetworkScope = "all" | "TSI" | "existing" | "TEN HS" | "TEN CR" | "off-TEN";

/** A row of Table 1: where the parameter is obligatory (O), and where a state may ask for it (S). */
export interface Table1Row {
  readonly number: string;
  readonly O?: readonly NetworkScope[];
  readonly S?: readonly NetworkScope[];
}

/** The technical specifications for interoperability, by their usual abbreviations. */
export type Tsi = "INF" | "ENE" | "CCS" | "SRT" | "PRM" | "OPE" | "LOC&PAS" | "WAG" | "NOI" | "TAF" | "TAP";

/** The parameters of one `Set` in the XML describe one system on one track. */
export type SetGroup = "energy" | "etcs" | "detection";

export type Subsystem = "general" | "infrastructure" | "energy" | "control-command";

type OnElements<T> = Readonly<Partial<Record<ElementKind, T>>>;

/** The classes of ERA's ontology whose instances hold one value in several parts. */
export type RdfRecord =
  | "FrenchTrainDetectionSystemLimitation"
  | "LoadCapability"
  | "MaximumMagneticField"
  | "MinAxleLoadVehicleCategory"
  | "MinimumVerticalRadius"
  | "MinVehicleImpedance"
  | "PhaseInfo"
  | "PrimaryLocation"
  | "RaisedPantographsDistanceAndSpeed"
  | "SystemSeparationInfo";

export type RdfNumber = "integer" | "unsignedInt" | "decimal" | "double";

/** A property of ERA's ontology 3.1. Names are local to http://data.europa.eu/949/. */
export interface RdfProperty {
  readonly property: string;
  readonly range: RdfNumber | RdfRecord | "boolean" | "string" | "Concept" | "Document";
  /** Of a track, it describes a contact line, ETCS or detection system, and not the track itself. */
  readonly on?: SetGroup;
  /** ERA's shapes ask for at least so many decimals, or for a sign. */
  readonly decimals?: number;
  readonly signed?: true;
  /** The concepts that stand for the bare Y and N of some editions of the XML. */
  readonly answers?: Readonly<Partial<Record<"Y" | "N", string>>>;
  /** The deprecated property that it replaces. */
  readonly formerly?: string;
  /** It is deprecated itself, and nothing replaces it. */
  readonly deprecated?: true;
  /** Version 3.1 keeps it for vehicle types only. It is read from older deliveries, and never written. */
  readonly vehiclesOnly?: true;
}

/** All that the register knows about one parameter, on every element that has it. */
export interface Declaration {
  readonly key: string;
  readonly name: string;
  readonly unit?: string;
  readonly table1?: { readonly format: Table1Format; readonly on: OnElements<Table1Row> };
  readonly xml?: {
    readonly id: string;
    /** Its name in the later texts, where that differs. */
    readonly name?: string;
    readonly format: XmlFormat;
    /** Its number in the later texts, which is not its number in Table 1. */
    readonly on: OnElements<string>;
    /** Other spellings that countries deliver. */
    readonly aliases?: readonly string[];
    readonly repeats?: true;
    readonly set?: SetGroup;
    /** The XML gives it an element of its own, such as `<OPName>`, and no `ID`. */
    readonly ownElement?: true;
  };
  /** Absent for names, ends and places, which have a structure of their own, and for what the ontology lacks. */
  readonly rdf?: RdfProperty;
  /** In neither vocabulary: what a manager tells this register, stated under the key. */
  readonly own?: { readonly format: Table1Format; readonly on: readonly ElementKind[] };
  /** How XML values feed the Table 1 parameter. Absent where the XML cannot carry it. */
  readonly crosswalk?: {
    /** "approximate" is a reading that changes the meaning. */
    readonly fit: "same" | "converted" | "approximate";
    /** The XML IDs that feed it, where these are not just its own. */
    readonly from?: readonly string[];
    /** Only the 2014 form of the XML has what feeds it. */
    readonly withdrawn?: true;
  };
  /** As named by the Decision or by ERA's ontology (Article 3). */
  readonly tsis?: readonly Tsi[];
  /** Every real track has one, so "not applicable" is no answer. */
  readonly alwaysApplies?: true;
  /** Countries write 0 where they have no figure. */
  readonly zeroIsPlaceholder?: true;
  /** It differs from one section to the next, so it is stored apart from the values that repeat. */
  readonly local?: true;
}

/** A heading of Table 1, or of the later texts where Table 1 has none. */
export interface Group {
  readonly heading: string;
  readonly subsystem: Subsystem;
  readonly parameters: readonly Declaration[];
}
