import { identify, type ParameterKey } from "../../catalogue/catalogue";
import { signatureOf } from "../../compatibility/sharing";
import { fieldEntries } from "../../crosswalk/fields";
import { blockValues, splitIntoBlocks, type TrackBlocks } from "../../network/blocks";
import { childrenOf } from "../../network/elements";
import { readEntry, type Entry } from "../../network/entries";
import { Values } from "../../network/values";
import type { Network } from "../../snapshot/network";
import { fedBy, sourcesOf, statedId } from "../parameters";
import type { Cell } from "./cell";
import type { Field } from "./field";
import { HEADER_FIELDS } from "./header-fields";
import { derivedCell, entriesFromTable1 } from "./other-vocabulary";
import { cellOfEntries } from "./readings";
import type { Row } from "./rows";

type BlockName = keyof TrackBlocks<unknown>;

const BLOCK_NAMES: readonly BlockName[] = ["infrastructure", "energy", "controlCommand", "local"];

/** Read from what was stated under either name: the crosswalk would only write it differently, and could lose a part. */
const AS_STATED: readonly ParameterKey[] = ["gradientProfile", "loadCapability", "raisedPantographs"];

/** Reads one field from rows. What the rows share, it reads once. */
export class FieldReader {
  private readonly derives: boolean;
  private readonly keys: readonly ParameterKey[];
  private readonly blockNames: readonly BlockName[];
  private readonly isPlace: boolean;
  private readonly fromTunnels: boolean;
  private readonly header;
  private readonly byBlock = new Map<object, number>();
  private readonly signatures = new Map<string, number>();

  constructor(
    private readonly field: Field,
    private readonly network: Network,
  ) {
    const { parameter, inTable1, type } = field;
    const { key, element, crosswalk, table1, xml } = parameter;
    this.header = HEADER_FIELDS[key];
    const converted = crosswalk !== undefined && (crosswalk.fit !== "same" || crosswalk.from !== undefined);
    this.derives = inTable1 && converted && !AS_STATED.includes(key) && !(this.header && type === "text");
    const others = this.derives ? sourcesOf(parameter) : !table1 && type === "list" ? fedBy(parameter) : [];
    const parameters = [...new Set([parameter, ...others.filter((other) => other.element === element)])];
    this.keys = parameters.map((one) => one.key);
    const blocks = splitIntoBlocks(parameters.map((one) => ({ id: statedId(one), applicable: "Y" })));
    this.blockNames = BLOCK_NAMES.filter((name) => blocks[name].length > 0);
    this.isPlace = table1?.format.kind === "location" || xml?.format.kind === "location";
    this.fromTunnels = element === "section-track" && others.some((other) => other.element === "section-tunnel");
  }

  /** Rows with the same sign have the same cell. */
  signOf(row: Row): unknown {
    if (this.isPlace || (this.fromTunnels && childrenOf(row.element).length > 0)) return row;
    const [name, secondName] = this.blockNames;
    const block = !row.blocks ? row.element.statements : name && !secondName ? row.blocks[name] : row;
    if (this.field.parameter.key === "gradientProfile") return block;
    let sign = this.byBlock.get(block);
    if (sign === undefined) {
      const signature = signatureOf(this.statedOn(row));
      sign = this.signatures.get(signature) ?? this.signatures.size;
      this.signatures.set(signature, sign);
      this.byBlock.set(block, sign);
    }
    return this.header ? `${sign} ${this.header(row, this.network) ?? ""}` : sign;
  }

  cellOf(row: Row): Cell {
    const { field } = this;
    const stated = this.statedOn(row);
    const derived = this.derives ? derivedCell(field, row, stated, this.network) : null;
    if (derived) return derived;
    const own = [...stated.filter(({ parameter }) => parameter === field.parameter), ...this.headerOf(row)];
    return cellOfEntries(field, own.length > 0 || field.inTable1 ? own : entriesFromTable1(field, stated));
  }

  private statedOn({ blocks, element }: Row): Entry[] {
    const values = blocks
      ? Values.join(this.blockNames.map((name) => blocks[name]))
      : blockValues(element.kind, element.statements);
    return this.keys.flatMap((key) => values.entries(key));
  }

  private headerOf(row: Row): Entry[] {
    const { parameter } = this.field;
    if (this.isPlace) return fieldEntries(row.element).filter((entry) => entry.parameter === parameter);
    const [id, value] = [statedId(parameter), this.header?.(row, this.network)];
    return value ? [readEntry({ id, applicable: "Y", value }, identify(parameter.element, id))] : [];
  }
}
