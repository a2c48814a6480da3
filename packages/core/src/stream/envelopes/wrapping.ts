// Masks what an envelope holds besides its payloads: its own fields, and OTLP's attributes.

import { withAttributesAt } from '../../compile/attributes.js';
import { compilePolicy } from '../../compile/policy.js';
import type { Stats } from '../../config/api.js';
import type { Config } from '../../config/types.js';
import type { Match } from '../../policy/judge.js';
import type { WrappingConfig } from '../../policy/wrappers.js';
import { Echoes } from '../../record/echoes.js';
import { knownValues } from '../../record/known-values.js';
import { maskValue } from '../../record/live/record.js';
import { Masking } from '../../record/masking.js';
import { maskRecord } from '../../record/record.js';
import { Tally } from '../../record/tally.js';
import { ARRAY } from '../../scan/tape.js';
import { decodeBytes } from '../../text/bytes.js';
import type { Finder } from '../../text/detectors/detector.js';
import { applyEdits, type Edit } from '../../text/edit.js';
import type { Engine } from '../../text/watches.js';
import { editsOf } from '../lines.js';
import { fieldsOf, isRegular, isTyped, pairEdits, plainValue, valueEdits } from './otlp.js';
import { inBytes } from './source.js';
import type { Opened } from './table.js';
import { member, type Node, writtenAt } from './tree.js';

export interface Wrapped {
  /** Edits of the line, apart from its payloads. */
  readonly edits: readonly Edit[];
  /** Finders for the copies of what they hide: for all payloads, and for the body of each OTLP record. */
  readonly echoes: readonly Finder[];
  readonly byRecord: ReadonlyMap<Node | undefined, readonly Finder[]>;
}

/** For a prefix in which the prefilter finds nothing. */
export const NOTHING: Wrapped = { edits: [], echoes: [], byRecord: new Map() };

/** Keeps what it hides, so that the payloads can lose their copies of it. */
class Noting extends Masking {
  noted: Echoes | undefined = undefined;

  override note(match: Match): void {
    super.note(match);
    if (this.policy.echoes === false) return;
    this.noted ??= new Echoes(this.policy, this.echoesAll);
    this.noted.note(match);
  }
}

export class Wrapping {
  /** The configuration as it applies to each sort of envelope. Each counts for itself, since its rules have other indexes. */
  private readonly variants = new Map<unknown, { policy: Engine; tally: Tally }>();

  constructor(private readonly policy: Engine) {}

  /** The counts of the records with those of their envelopes, which are no records themselves. */
  addTo(stats: Stats): Stats {
    for (const { policy, tally } of this.variants.values()) {
      const { masks, errors, limits } = tally.stats(policy.rules);
      for (const [name, count] of Object.entries(masks))
        stats.masks = { ...stats.masks, [name]: count + (Object.hasOwn(stats.masks, name) ? stats.masks[name] : 0) };
      for (const name of Object.keys(limits) as (keyof typeof limits)[]) stats.limits[name] += limits[name];
      stats.errors += errors;
    }
    return stats;
  }

  /** Undefined if a rule takes a payload with its envelope, so that the line must be masked whole. */
  mask(line: string, { payloads, own, records = [] }: Opened, number: number): Wrapped | undefined {
    const { watches, keys } = this.policy;
    if (watches.refresh()) keys.clear();
    const prefix = own || watches.everywhere || knownValues() ? undefined : line.slice(0, payloads[0].start);
    if (prefix !== undefined && watches.placesIn(decodeBytes(prefix), true).length === 0) return NOTHING;
    const parts = records.map((record) => ({ record, ...partsOf(line, record) }));
    const lists = parts.flatMap(({ attributes, body }) => [attributes ?? [], body ?? []].flat());
    const holes = [...payloads, ...lists.map(({ start, end }) => ({ start: start + 1, end: end - 1 }))].sort(
      (a, b) => a.start - b.start,
    );
    const text = decodeBytes(
      applyEdits(
        line,
        holes.map(({ start, end }) => ({ start, end, text: '' })),
      ),
    );
    const { config } = this.policy;
    const masking = this.masking(
      own,
      number,
      () => config.allow && { ...config, allow: own && [...config.allow, own] },
    );
    const edits: Edit[] = [];
    let [next, shift] = [0, 0];
    for (const edit of inBytes(text, editsOf(text, maskRecord(text, masking, own ? 'json' : 'text'), masking))) {
      for (; next < holes.length && holes[next].start <= edit.start + shift; next++)
        shift += holes[next].end - holes[next].start;
      if (next < holes.length && holes[next].start < edit.end + shift) return undefined;
      edits.push({ start: edit.start + shift, end: edit.end + shift, text: edit.text });
    }

    const byRecord = new Map<Node, readonly Finder[]>();
    for (const { record, attributes, body } of parts) {
      if (!attributes && !body) continue;
      const ofRecord = this.masking(
        'attributes',
        number,
        (): WrappingConfig => ({ ...withAttributesAt([], config), $under: ['@body'] }),
      );
      const fields = {
        ...fieldsOf(line, attributes?.children ?? []),
        ...(body && { '@body': plainValue(line, body) }),
      };
      const { '@body': maskedBody, ...masked } = Object(maskValue(fields, ofRecord));
      for (const edit of pairEdits(line, attributes?.children ?? [], masked)) edits.push(edit);
      for (const edit of body ? valueEdits(line, body, maskedBody) : []) edits.push(edit);
      byRecord.set(record, this.echoesOf(ofRecord));
    }
    return { edits, echoes: this.echoesOf(masking), byRecord };
  }

  private masking(sort: unknown, line: number, changed: () => Config | undefined): Noting {
    let variant = this.variants.get(sort);
    if (!variant) {
      const config = changed();
      variant = { policy: config ? compilePolicy(config) : this.policy, tally: new Tally(this.policy.config) };
      this.variants.set(sort, variant);
    }
    return Object.assign(new Noting(variant.policy, variant.tally), { line });
  }

  private echoesOf({ noted, policy }: Noting): Finder[] {
    const { rules, knownRule } = this.policy;
    return (noted?.finders(undefined) ?? []).map((finder) =>
      policy === this.policy
        ? finder
        : { ...finder, rule: rules.find(({ name }) => name === finder.rule.name) ?? knownRule },
    );
  }
}

/** An OTLP record's attributes, and its body unless that is a line of text. */
function partsOf(line: string, record: Node): { attributes: Node | undefined; body: Node | undefined } {
  const [attributes, body] = [member(record, 'attributes'), member(record, 'body')];
  const keys = new Set(attributes?.children.map((pair) => writtenAt(line, member(pair, 'key'))));
  return {
    attributes:
      attributes?.kind === ARRAY && keys.size === attributes.children.length && isRegular(attributes.children)
        ? attributes
        : undefined,
    body: body?.children.length && !member(body, 'stringValue') && isTyped(body) ? body : undefined,
  };
}
