import { scratchApp } from '../support/scratch-app.js';

export const LOG_ONE = "logger.info({ memberNo: 'M-30418', plan: 'gold', password: 'wren-1' });";

export function appWith(options: object, body = LOG_ONE, files: Record<string, string> = {}) {
  return scratchApp(
    `import pino from 'pino';
    const transport = pino.transport({ target: 'pino-piimask', options: ${JSON.stringify(options)} });
    const logger = pino({ base: null, timestamp: false }, transport);
    ${body}`,
    files,
  );
}

export const MASKED = '{"level":30,"memberNo":"M-30418","plan":"gold","password":"[REDACTED]"}\n';
