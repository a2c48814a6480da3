import type { Faker } from '@faker-js/faker';
import locales from './locales.cjs';

export const LOCALES: readonly string[] = Object.keys(locales);

/** The package's own instance for a locale. */
export function sharedFaker(locale: string): Faker {
  try {
    return locales[locale]().faker;
  } catch (error) {
    // Faker is an ES module, which Jest's `require` cannot load. Node's can, and Jest's class of modules extends Node's.
    const nodeModule = Object.getPrototypeOf(process.getBuiltinModule('node:module'));
    if (!nodeModule.createRequire) throw error;
    return nodeModule.createRequire(__filename)(`@faker-js/faker/locale/${locale}`).faker;
  }
}

// Faker is an optional package. If it is missing, the import should say so, and not the first use.
sharedFaker('en');
