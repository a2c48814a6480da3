/** What a user imports: the separate packages, or the subpaths that work under every install. */
export const PACKAGES = {
  pino: 'pino-piimask',
  winston: 'winston-piimask',
  fake: 'piimask-fake',
  schema: 'piimask-schema',
  opentelemetry: 'piimask-opentelemetry',
  sentry: 'piimask-sentry',
};
export const SUBPATHS = {
  pino: 'piimask/pino',
  winston: 'piimask/winston',
  fake: 'piimask/fake',
  schema: 'piimask/schema',
  opentelemetry: 'piimask/opentelemetry',
  sentry: 'piimask/sentry',
};

export type Names = typeof PACKAGES;
export type Syntax = 'import' | 'require';

function load(syntax: Syntax, bindings: Record<string, string>): string {
  return Object.entries(bindings)
    .map(([name, binding]) =>
      syntax === 'import' ? `import ${binding} from '${name}';` : `const ${binding} = require('${name}');`,
    )
    .join('\n');
}

/** A path filter, a pattern and validation: each makes the core load a library late, which a bundler must follow. */
const CONFIG = JSON.stringify({
  rules: [
    { match: { type: 'path', value: "$.ids[?@.kind=='device'].id" } },
    { match: { type: 'regex', value: '(member|client)+no' }, strategy: 'L0*4R2' },
  ],
});
const RECORD = JSON.stringify({
  password: 'wren-1',
  memberNo: 'wren-87',
  ids: [{ id: 'wren-2', kind: 'device' }],
  note: 'to wren@example.org',
});

export const MASKED_RECORD = {
  password: '[REDACTED]',
  memberNo: '****87',
  ids: [{ id: '[REDACTED]', kind: 'device' }],
  note: 'to [REDACTED:email]',
};

/** Prints the masked record five times, through the core, its stream, maskLogger, the pino hook and winston. */
export function inProcessApp(syntax: Syntax, names: Names): string {
  return `${load(syntax, {
    pino: 'pino',
    winston: 'winston',
    piimask: '{ createMasker, createMaskStream, maskLogger }',
    [names.pino]: '{ withPiimask }',
    [names.winston]: '{ piimask }',
  })}
    const config = ${CONFIG};
    const record = ${RECORD};
    console.log(createMasker(config).maskJson(JSON.stringify(record)));
    createMaskStream(config).on('data', (bytes) => process.stdout.write(bytes)).end(JSON.stringify(record) + '\\n');
    maskLogger(console, config).log('%j', record);
    pino(withPiimask({}, config), process.stdout).info(record);
    const format = winston.format.combine(piimask(config), winston.format.json());
    winston.createLogger({ format, transports: [new winston.transports.Console()] }).info('login', record);`;
}

/** Prints the masked record twice, through the transport as a target and as a stage. */
export function transportApp(syntax: Syntax, names: Names): string {
  return `${load(syntax, { pino: 'pino' })}
    const mask = { target: '${names.pino}', options: ${CONFIG} };
    for (const transport of [mask, { pipeline: [mask, { target: 'pino/file' }] }]) pino({ transport }).info(${RECORD});`;
}

/** Prints `{ city }` twice, masked by a schema and by the fake plugin in the transport. */
export function extrasApp(syntax: Syntax, names: Names): string {
  return `${load(syntax, { pino: 'pino', [names.schema]: '{ createSerializer }', [names.fake]: '{ scramble }' })}
    const record = scramble({ city: 'wren' }, { chaos: 0 });
    console.log(createSerializer({ type: 'object', properties: { city: { type: 'string', 'x-piimask': 'full' } } })(record));
    const rules = [{ match: 'city', strategy: { type: 'fake', as: 'string', pattern: 'X[0-9]{3}' } }];
    pino({ transport: { target: '${names.pino}', options: { plugins: ['${names.fake}'], rules } } }).info(record);`;
}

/** Prints the masked record twice: as the body of an OpenTelemetry log record, and as the extras of a Sentry event. */
export function telemetryApp(syntax: Syntax, names: Names): string {
  return `${load(syntax, {
    '@opentelemetry/sdk-logs': '{ LoggerProvider, SimpleLogRecordProcessor }',
    '@sentry/core': '{ Client }',
    [names.opentelemetry]: '{ maskLogExporter }',
    [names.sentry]: '{ withPiimask }',
  })}
    const print = (record) => console.log(JSON.stringify(record));
    const exporter = maskLogExporter({ export: ([{ body }]) => print(body), async shutdown() {} }, ${CONFIG});
    const processors = [new SimpleLogRecordProcessor({ exporter })];
    new LoggerProvider({ processors }).getLogger('app').emit({ body: ${RECORD} });

    const transport = () => ({ send: async ([, [[, event]]]) => print(event.extra) ?? {} });
    const client = new Client(withPiimask({ dsn: 'https://key@example.org/1', transport, normalizeDepth: 9 }, ${CONFIG}));
    client.init();
    client.captureEvent({ message: 'login', extra: ${RECORD} });`;
}

/** A TypeScript user's code, which must compile against the shipped types. */
export function typedApp(names: Names): string {
  return `import { type Config, createMasker, defineConfig, maskLogger } from 'piimask';
    import { pino } from 'pino';
    import winston from 'winston';
    import { type TransportOptions, withPiimask } from '${names.pino}';
    import { piimask } from '${names.winston}';
    import fake, { scramble } from '${names.fake}';
    import { rulesFromSchema } from '${names.schema}';
    import { maskSpanExporter } from '${names.opentelemetry}';
    import { withPiimask as forSentry } from '${names.sentry}';
    import 'piimask/re2';
    createMasker({ plugins: [fake], rules: rulesFromSchema({ type: 'object' }) }).mask(scramble({}));
    forSentry({ release: maskSpanExporter.name }).release.trim();
    const config: Config = defineConfig({ rules: [{ match: 'memberNo' }] });
    createMasker(config).maskJson('{}').trim();
    maskLogger(console, config).table([]);
    pino(withPiimask()).info('a');
    pino(withPiimask({ customLevels: { audit: 35 }, hooks: { streamWrite: (line) => line.trim() } }, config)).audit('a');
    const options: TransportOptions = { ...config, destination: 1 };
    pino({ transport: { target: '${names.pino}', options } });
    winston.createLogger({ format: winston.format.combine(piimask(config), winston.format.json()) });
    // @ts-expect-error: the types are real, and not \`any\`
    void (() => withPiimask({}, { presets: ['unknown'] }));`;
}
