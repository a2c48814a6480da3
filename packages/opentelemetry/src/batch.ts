import { type Config, createMasker, type Masker, withAttributesAt, withPathsUnder } from 'piimask';
import type { Attributes, Resource, Scope, SpanContext } from './sdk.js';

export interface Maskers {
  records: Masker;
  /** For names without which a backend cannot file the data. They are searched, but need no place in an allow list. */
  names: Masker;
}

/** Attributes that say where the data comes from. They are searched as names, whatever rule matches their keys. */
const NAMING = /^(?:telemetry\.(?:sdk|distro)\.\w+|service\.(?:name|namespace|version|instance\.id)|exception\.type)$/;

/** The instrumentations of loggers copy the trace's ids into a record's fields. */
const ID_KEY = /^(?:trace_id|span_id|trace_flags)$/;
const ID_VALUE = /^(?:[\da-f]{2}|[\da-f]{16}|[\da-f]{32})$/;

/** The entry of a trace state in which OpenTelemetry itself keeps the sampling threshold. */
const SAMPLING_ENTRY = /^ot=(?:(?:th|rv):[\da-f]{1,14};?)+$/;

export function createMaskers(config: Config | undefined): Maskers {
  const widened = withPathsUnder('@body', withAttributesAt(['["@events"][*]', '["@links"][*]'], config));
  const records = createMasker(widened, {
    markerFor: (record, message) => ({
      [['@span', '@body'].find((key) => key in fieldsOf(record)) ?? 'message']: message,
    }),
  });
  return { records, names: config?.allow ? createMasker({ ...config, allow: undefined }) : records };
}

/** A rule or a limit can put a marker in the place of an object, or remove it. */
export function fieldsOf(masked: unknown): Attributes {
  return typeof masked === 'object' && masked !== null ? (masked as Attributes) : {};
}

/** Masks what the items of one export share. Exporters group items by the identity of their resource and scope. */
export class Batch {
  private readonly maskers: Maskers;
  private readonly resources = new Map<Resource, Resource>();
  private readonly scopes = new Map<Scope, Scope>();

  constructor(maskers: Maskers) {
    this.maskers = maskers;
  }

  record(fields: Attributes): Attributes {
    return fieldsOf(this.maskers.records.mask(fields));
  }

  name<Name extends string | undefined>(name: Name): Name {
    return (name ? this.maskers.names.maskText(name) : name) as Name;
  }

  /** Parts attributes into the SDK's `own`, which are ready to send, and the `data`, which is still to be masked. */
  sort(attributes: Attributes | undefined): { own: Attributes; data: Attributes } {
    const own: Attributes = {};
    const data = { ...attributes };
    for (const [key, value] of Object.entries(data)) {
      if (typeof value !== 'string') continue;
      if (NAMING.test(key)) own[key] = this.name(value);
      else if (ID_KEY.test(key) && ID_VALUE.test(value)) own[key] = value;
      else continue;
      delete data[key];
    }
    return { own, data };
  }

  resource(resource: Resource): Resource {
    let masked = this.resources.get(resource);
    if (!masked) {
      const attributes = this.attributes(resource.attributes);
      masked = {
        attributes,
        schemaUrl: this.name(resource.schemaUrl),
        getRawAttributes: () => Object.entries(attributes),
        merge: (other) => this.resource(resource.merge(other)),
      };
      this.resources.set(resource, masked);
    }
    return masked;
  }

  scope(scope: Scope): Scope {
    let masked = this.scopes.get(scope);
    if (!masked) {
      const { name, version, schemaUrl, attributes } = scope;
      masked = { ...scope, name: this.name(name), version: this.name(version), schemaUrl: this.name(schemaUrl) };
      if (attributes) masked.attributes = this.attributes(attributes);
      this.scopes.set(scope, masked);
    }
    return masked;
  }

  /** An entry of the trace state that holds something is left out, since its vendor could not read a masked one. */
  context<Context extends SpanContext | undefined>(context: Context): Context {
    let traceState = context?.traceState;
    if (!traceState) return context;
    for (const entry of traceState.serialize().split(',')) {
      if (entry === '' || SAMPLING_ENTRY.test(entry)) continue;
      const [key] = entry.split('=', 1);
      const value = entry.slice(key.length + 1);
      if (this.record({ [key]: value })[key] !== value) traceState = traceState.unset(key);
    }
    return { ...context, traceState };
  }

  private attributes(attributes: Attributes): Attributes {
    const { own, data } = this.sort(attributes);
    return { ...own, ...this.record(data) };
  }
}
