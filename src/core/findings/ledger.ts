import { nearestNumber } from "../number/native-float.ts";
import { idealResult } from "../run/trace/ideals.ts";
import { idealOf, storedOf } from "../run/trace/shadows.ts";
import type { Span } from "../syntax/source.ts";
import type { Followed, Incident } from "./evidence.ts";
import type { ErrorPoint, FindingKind } from "./explanation.ts";

export interface Entry {
  /** The first one that was seen, or else the first. */
  incident: Incident;
  count: number;
  isSeen: boolean;
  /** What the reader saw of it. */
  effect?: string;
}

/** All that happened at one position in the source. */
export interface Place {
  readonly span: Span;
  readonly entries: Map<FindingKind, Entry>;
  passes: number;
  series: ErrorPoint[];
  stride: number;
  /** A conversion here cut off a fraction that exact arithmetic has too, so it is meant to truncate. */
  cutsFractions?: boolean;
}

const MOST_POINTS = 128;

/** The stored value minus the ideal one, if a float64 can say it. */
export function errorOf(shadow: Followed): number | undefined {
  const difference = idealResult("-", storedOf(shadow), idealOf(shadow));
  const error = difference && nearestNumber(difference);
  return Number.isFinite(error) ? error : undefined;
}

/** Merges incidents by position. */
export class Ledger {
  readonly places: Map<number, Place> = new Map();

  placeOf({ site }: Followed): Place {
    const { start, end } = site?.span ?? { start: 0, end: 0 };
    const key = start * 2 ** 20 + end;
    let place = this.places.get(key);
    if (!place) {
      place = { span: site?.span ?? { start, end }, entries: new Map(), passes: 0, series: [], stride: 1 };
      this.places.set(key, place);
    }
    return place;
  }

  pass(shadow: Followed): void {
    const place = this.placeOf(shadow);
    if (place.passes++ % place.stride !== 0 || shadow.type.kind !== "float") return;
    const error = errorOf(shadow);
    if (error !== undefined) place.series.push({ pass: place.passes, step: shadow.step, error });
    if (place.series.length < MOST_POINTS) return;
    const stride = (place.stride *= 2);
    place.series = place.series.filter(({ pass }) => (pass - 1) % stride === 0);
  }

  add(incident: Incident): Incident {
    this.entryOf(incident).count++;
    return incident;
  }

  /** One for each kind at each place. */
  incidents(): Incident[] {
    return [...this.places.values()].flatMap(({ entries }) => [...entries.values()].map(({ incident }) => incident));
  }

  /** The incident reached the output, or decided which way the program went. */
  confirm(incident: Incident, effect?: string): void {
    const entry = this.entryOf(incident);
    if (!entry.isSeen || entry.incident.isExcused?.()) Object.assign(entry, { incident, isSeen: true, effect });
    else entry.effect ??= entry.incident === incident ? effect : undefined;
  }

  confirmSuspects({ suspects }: Followed, effect?: string): void {
    suspects?.forEach((incident) => this.confirm(incident, effect));
  }

  private entryOf(incident: Incident): Entry {
    const { entries } = this.placeOf(incident.shadow);
    const entry = entries.get(incident.kind) ?? { incident, count: 0, isSeen: false };
    entries.set(incident.kind, entry);
    return entry;
  }
}
