import { afterEach, expect, test, vi } from 'vitest';
import { isOpen, markOpen, navigation, showSidePanel } from '../../src/ui/state/navigation.js';
import { TabMemory } from '../../src/ui/state/tab-memory.js';

afterEach(() => vi.unstubAllGlobals());

function storage() {
  const items = new Map();
  return { getItem: (key) => items.get(key) ?? null, setItem: (key, value) => items.set(key, value) };
}

test('a screen that opens again before its closing is heard of stays open', () => {
  const closeDesk = markOpen('teacher-desk');
  const closeFirst = markOpen('marking');
  const closeSecond = markOpen('marking');
  closeFirst();
  closeDesk();
  expect([isOpen('teacher-desk'), isOpen('marking')]).toEqual([false, true]);
  closeSecond();
  expect(navigation.state.openScreens).toEqual([]);
});

test('a side panel that has been replaced cannot take its successor away', () => {
  const [first, second] = [{}, {}];
  const hideFirst = showSidePanel(first);
  const hideSecond = showSidePanel(second);
  hideFirst();
  expect(navigation.state.sidePanel).toBe(second);
  hideSecond();
  expect(navigation.state.sidePanel).toBeNull();
});

test('a tab remembers its own value first, and a new tab the latest of any', () => {
  const memory = new TabMemory('key');
  const inTab = (tab) => vi.stubGlobal('sessionStorage', tab);
  const [one, two] = [storage(), storage()];
  vi.stubGlobal('localStorage', storage());
  inTab(one);
  expect(memory.read()).toEqual([]);
  memory.write('boat');
  inTab(two);
  expect(memory.read()).toEqual(['boat']);
  memory.write('kite');
  inTab(one);
  expect(memory.read()).toEqual(['boat', 'kite']);
});

test('one blocked storage does not stop the other from remembering', () => {
  const refuse = () => {
    throw new DOMException('Blocked', 'SecurityError');
  };
  vi.stubGlobal('sessionStorage', { getItem: refuse, setItem: refuse });
  vi.stubGlobal('localStorage', storage());
  const memory = new TabMemory('key');
  memory.write('boat');
  expect(memory.read()).toEqual(['boat']);
});
