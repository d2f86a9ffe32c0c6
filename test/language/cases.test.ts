import { it } from 'vitest';
import { expectAsCommented } from './expectations.js';
import { cases } from './programs.js';

it.each(cases.map(({ name, source }) => [name, source]))('%s', (_, source) => expectAsCommented(source));
