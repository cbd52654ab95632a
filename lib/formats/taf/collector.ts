import type { MessageKind } from "../../composition/codes";
import type { FaultCause, MessageFault, MessageNotice, NoticeCause } from "../../composition/fault";
import { isRecord, pathOf, valueAt, type AtField } from "../../composition/fields";
import { withOffset } from "../../composition/local-time";
import { parseMessage, shortened } from "../../composition/parse";
import { beyond, inFileOrder, placed, type MessageReading, type Place } from "./reading";

/** Gathers the JSON of a message from a file, field by field, and remembers where each value stood. */
export class Collector {
  private readonly json: Record<string, unknown>;
  private readonly places = new Map<string, Place>();
  private readonly faults: MessageFault[] = [];
  private readonly notices: MessageNotice[] = [];
  private readonly clockTimes: string[] = [];

  constructor(readonly kind: MessageKind) {
    this.json = { kind };
  }

  valueOf(field: string): unknown {
    return valueAt(this.json, field);
  }

  place(field: string, place: Place): void {
    if (!this.places.has(field)) this.places.set(field, place);
  }

  /** A field may be stated twice, but not with two values. */
  state(field: string, value: unknown, place: Place): void {
    if (this.valueOf(field) === undefined) {
      this.set(field, value);
      this.places.set(field, place);
    } else if (this.valueOf(field) !== value) {
      const expected = shortened(String(this.valueOf(field)));
      this.fault({ cause: "repeated", field, value: String(value), expected }, place);
    }
  }

  /** A time without an offset. It gets its country's once the whole file is read. */
  stateClockTime(field: string, clockTime: string, place: Place): void {
    if (this.valueOf(field) === undefined) this.clockTimes.push(field);
    this.state(field, clockTime, place);
  }

  /** Begins a section, vehicle or other group, so that its missing values are named one by one. */
  open(field: string, place: Place): void {
    const isSection = /^sections\.\d+$/.test(field);
    if (this.valueOf(field) === undefined) this.set(field, isSection ? { origin: {}, destination: {}, train: {} } : {});
    this.place(field, place);
  }

  fault(fault: AtField<FaultCause>, place: Place = {}): void {
    const value = fault.value === undefined ? {} : { value: shortened(fault.value) };
    this.faults.push({ path: pathOf(this.kind, fault.field), ...fault, ...value, ...place });
  }

  notice(notice: AtField<NoticeCause>, place: Place = {}): void {
    this.notices.push({ path: pathOf(this.kind, notice.field), ...notice, ...place });
  }

  finish(): MessageReading {
    this.settleClockTimes();
    const { places } = this;
    const parsed = parseMessage(this.json);
    const read = { places, draft: parsed.draft, notices: this.notices.map((notice) => placed(notice, places)) };
    if (parsed.ok && this.faults.length === 0) return { ok: true, message: parsed.message, ...read };
    const faults = [...this.faults, ...beyond(this.faults, parsed.ok ? [] : parsed.faults)];
    return { ok: false, faults: inFileOrder(faults.map((fault) => placed(fault, places))), ...read };
  }

  private settleClockTimes(): void {
    for (const [index, field] of this.clockTimes.entries()) {
      const end = field.endsWith(".time") ? field.replace(/\.time$/, "") : "sections.0.origin";
      const [clockTime, country] = [String(this.valueOf(field)), String(this.valueOf(`${end}.country`))];
      const time = withOffset(clockTime, country);
      this.set(field, time);
      if (index === 0) this.notice({ cause: "timeZoneAssumed", field, value: clockTime, expected: time });
    }
  }

  private set(field: string, value: unknown): void {
    const steps = field.split(".");
    let holder = this.json;
    for (const [index, step] of steps.entries()) {
      const next = steps[index + 1];
      const inner = (holder[step] = next === undefined ? value : (holder[step] ?? (/^\d/.test(next) ? [] : {})));
      if (isRecord(inner)) holder = inner;
    }
  }
}
