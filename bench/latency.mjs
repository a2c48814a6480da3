// The time of single calls, where a mean would hide the slow ones.
import pino from 'pino';
import { withPiimask } from 'pino-piimask';

/** The time in microseconds that one call in a thousand takes or exceeds, with bare pino and with the hook. */
export function measureSlowestCalls({ records }) {
  const [bare, hook] = [{}, withPiimask({})].map((options) => {
    let written = 0;
    const sink = {
      write(line) {
        written += line.charCodeAt(line.length >> 1);
      },
    };
    const logger = pino({ base: null, timestamp: false, ...options }, sink);
    for (const record of records) logger.info(record);
    const times = Float64Array.from(records, (record) => {
      const start = performance.now();
      logger.info(record);
      return performance.now() - start;
    });
    if (!(written > 0)) throw new Error('nothing was written');
    return 1000 * times.sort()[Math.floor(times.length * 0.999)];
  });
  return { bare, hook };
}
