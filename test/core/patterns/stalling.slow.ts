import { describe } from 'vitest';
import { testEveryPlace } from './stalling.js';

describe.each(['(a*)*$', '(\\w+\\s?)+$', '(a{1,9}){2,99}$', '(?:a?){40}a{40}$'])('%s', testEveryPlace);
