// Run with `node examples/plugin/app.mjs`. The transport loads the file, and the file names the plugin.
import { fileURLToPath } from 'node:url';
import pino from 'pino';

const configFile = fileURLToPath(new URL('piimask.config.yaml', import.meta.url));
const logger = pino({ base: null, transport: { target: 'pino-piimask', options: { configFile } } });

logger.info({ age: 47, dx_primary: 'asthma', ward: 'B' }, 'admitted P-1234561 under order P-1234567');
logger.info({ age: 'unknown', email: 'ann@example.org' }, 'discharged P\u20111234561');
