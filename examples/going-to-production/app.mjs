// A small clinic app that logs too much. docs/going-to-production.md takes it through each step.
import { addKnown, withKnown } from 'piimask';
import { statsOf, withPiimask } from 'piimask/pino';
import pino from 'pino';

export function createApp(config, destination) {
  const options = withPiimask({}, config);
  const log = pino(options, destination);
  const book = (visit) =>
    withKnown({}, () => {
      addKnown({ name: visit.name });
      log.info({ refresh: visit.refresh, password: visit.password }, 'signed in');
      log.info(`booked a room for ${visit.name.split(' ')[0]}`);
      log.info(`door opens with the challenge ${visit.door}`);
    });
  return { book, stats: () => statsOf(options) };
}

export const VISIT = {
  name: 'Thandeka Mbatha',
  password: 'otter-4471',
  refresh: ['q8ZrT2mV', 'x7LpK4wN', 'b9YcD3hJ'].join(''),
  door: '482913',
};

if (process.argv[1]?.endsWith('app.mjs')) createApp().book(VISIT);
