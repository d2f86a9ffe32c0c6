import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { preferences, readPreferences } from '../../src/ui/state/preferences.js';

test('version 1 opens whole', () => {
  const stored = readFileSync('test/ui/frozen/preferences-1.json', 'utf8');
  expect({ version: 1, ...readPreferences(stored) }).toMatchObject(JSON.parse(stored));
});

test('a setting of the wrong kind falls back alone', () => {
  expect(readPreferences('{"theme":7,"toolboxLevel":3}')).toMatchObject({ theme: 'system', toolboxLevel: 3 });
});

test('with no storage, settings last for the visit', () => {
  preferences.set({ theme: 'dark' });
  expect(preferences.state.theme).toBe('dark');
});
