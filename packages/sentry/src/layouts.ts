import { type Layout, NAME, OWN, SOURCE } from './layout.js';

/** What in each of Sentry's payloads is not the app's data. A field that is not listed here is masked. */

function all(kind: Layout[string], keys: string): Layout {
  return Object.fromEntries(keys.split(/\s+/).map((key) => [key, kind]));
}

const DEPLOYMENT = all(OWN, 'release environment dist platform');
const TRACE_IDS = all(OWN, 'trace_id span_id parent_span_id segment_id profile_id replay_id');

export const ATTRIBUTES: Layout = {
  ...all(
    OWN,
    `sentry.release sentry.environment sentry.sdk.name sentry.sdk.version sentry.sdk.integrations
     sentry.segment.id sentry.trace.parent_span_id sentry.replay_id sentry.profile_id sentry.profiler_id
     sentry.sample_rate sentry.timestamp.sequence sentry.trace_lifecycle sentry.is_localhost
     sentry.source sentry.span.source sentry.segment.name.source`,
  ),
  ...all(NAME, 'sentry.op sentry.origin sentry.kind'),
};

const SPAN: Layout = {
  ...TRACE_IDS,
  ...all(OWN, 'start_timestamp timestamp exclusive_time is_segment sampled'),
  ...all(NAME, 'op origin status measurements'),
  data: ATTRIBUTES,
  links: { ...TRACE_IDS, sampled: OWN },
};

const STACKTRACE: Layout = {
  frames_omitted: OWN,
  frames: {
    ...all(OWN, 'lineno colno in_app platform debug_id instruction_addr addr_mode'),
    // These are searched because the SDK takes a line of an error's message for a frame if it holds "at ".
    ...all(NAME, 'filename abs_path module function'),
    ...all(SOURCE, 'pre_context context_line post_context'),
  },
};

const BREADCRUMB: Layout = { ...all(OWN, 'timestamp level event_id'), ...all(NAME, 'type category') };

const EVENT: Layout = {
  ...DEPLOYMENT,
  ...all(OWN, 'event_id type timestamp start_timestamp level sdk transaction_info'),
  ...all(NAME, 'logger fingerprint modules measurements debug_meta'),
  exception: {
    values: {
      ...all(NAME, 'type module'),
      thread_id: OWN,
      mechanism: {
        ...all(NAME, 'type source'),
        ...all(OWN, 'handled synthetic is_exception_group exception_id parent_id'),
      },
      stacktrace: STACKTRACE,
    },
  },
  threads: { values: { ...all(OWN, 'id main crashed current'), name: NAME, stacktrace: STACKTRACE } },
  breadcrumbs: BREADCRUMB,
  contexts: {
    trace: SPAN,
    runtime: all(NAME, 'name version'),
    os: all(NAME, 'name version build kernel_version'),
    app: all(OWN, 'app_start_time app_memory free_memory'),
    device: all(OWN, 'boot_time memory_size free_memory processor_count processor_frequency'),
    profile: all(OWN, 'profile_id profiler_id'),
    feedback: all(OWN, 'associated_event_id replay_id'),
  },
  spans: SPAN,
};

/** The samples hold only times, and the names of functions and files. */
const PROFILE: Layout = {
  ...DEPLOYMENT,
  ...all(OWN, 'event_id chunk_id profiler_id timestamp version client_sdk runtime os device measurements'),
  debug_meta: NAME,
  profile: { ...all(OWN, 'samples stacks'), ...all(NAME, 'frames thread_metadata') },
  transaction: all(OWN, 'id trace_id active_thread_id'),
};

const SESSION: Layout = {
  ...all(OWN, 'sid init started timestamp status errors duration abnormal_mechanism'),
  aggregates: all(OWN, 'started exited errored crashed unhandled abnormal'),
  attrs: DEPLOYMENT,
};

/** By the type of an envelope's item. */
export const PAYLOADS: Readonly<Record<string, Layout>> = {
  event: EVENT,
  transaction: EVENT,
  feedback: EVENT,
  replay_event: {
    ...EVENT,
    ...all(OWN, 'replay_id replay_type replay_start_timestamp segment_id error_ids trace_ids'),
  },
  profile: PROFILE,
  profile_chunk: PROFILE,
  session: SESSION,
  sessions: SESSION,
  client_report: all(OWN, 'timestamp discarded_events'),
  check_in: {
    ...DEPLOYMENT,
    ...all(OWN, 'check_in_id status duration'),
    ...all(NAME, 'monitor_slug monitor_config'),
    contexts: { trace: SPAN },
  },
};

/** A breadcrumb or a timed entry, such as a request, in a replay's recording. */
export const REPLAY_FRAME: Layout = { ...BREADCRUMB, ...all(OWN, 'startTimestamp endTimestamp'), op: NAME };

/** The dynamic sampling context in an envelope's header. A caller's `baggage` header can add any field to it. */
export const SAMPLING_CONTEXT: Layout = {
  ...DEPLOYMENT,
  ...TRACE_IDS,
  ...all(OWN, 'public_key org_id sampled sample_rate sample_rand'),
};

/** The fields of a streamed span, a log or a metric, as `entries.ts` sets them beside the attributes. */
export const ENTRY: Layout = {
  ...ATTRIBUTES,
  '@fields': {
    ...TRACE_IDS,
    ...all(OWN, 'timestamp start_timestamp end_timestamp is_segment level severity_number type value'),
    ...all(NAME, 'status unit'),
  },
  '@metric': NAME,
  '@links': { '@fields': { ...TRACE_IDS, sampled: OWN } },
};

/** Where the app's own objects stand in a payload, besides `extra`. The paths of rules start there too. */
export const PLACES = [
  '["tags"]',
  '["contexts"]',
  '["contexts"][*]',
  '["contexts"]["trace"]["data"]',
  '["request"]["data"]',
  '["breadcrumbs"][*]["data"]',
  '["breadcrumbs"][*]["data"]["arguments"][*]',
  '["spans"][*]["data"]',
  '["exception"]["values"][*]["stacktrace"]["frames"][*]["vars"]',
  '["@links"][*]',
];
