import type { Plugin } from 'piimask';
import { fakeStrategy } from './strategy.js';

export type { EntityEvent, EntityMask, EntityMaskDefinition, ReadOptions } from './entity/mask.js';
export { createEntityMask } from './entity/mask.js';
export type { ScrambleOptions } from './scrambler/options.js';
export { scramble } from './scrambler/scramble.js';
export type { FieldDefinition, FieldDefinitions } from './values/definition.js';

/** The plugin that adds the `fake` strategy. */
const plugin: Plugin = { name: 'piimask-fake', strategies: { fake: fakeStrategy } };

export default plugin;
