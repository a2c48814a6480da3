import { fields } from './fields.js';
import { introductions } from './introductions.js';
import { lists, storedValues } from './list.js';
import { members } from './members.js';
import { messages } from './messages.js';
import { commonNames, displayNames, streets } from './people.js';
import { phrasings } from './phrasings.js';
import type { Reader } from './reader.js';
import { segments } from './segments.js';
import { labelledNumbers, sentences } from './sentences.js';
import { sql } from './sql.js';
import { urlSegments } from './url-segments.js';
import { xml } from './xml.js';

export const NAMED_READERS: Readonly<Record<string, Reader>> = {
  fields,
  lists,
  storedValues,
  members,
  xml,
  sql,
  segments,
  phrasings,
  messages,
  sentences,
  labelledNumbers,
  displayNames,
  introductions,
  commonNames,
  streets,
  urlSegments,
};

export const READERS: readonly Reader[] = Object.values(NAMED_READERS);
