import { Store } from '../../observable/store.js';
import { preferences } from './preferences.js';

const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

/** The theme in force. Listeners are told after the page's colours have changed. */
export const theme = new Store({ dark: false });

function apply(): void {
  const chosen = preferences.state.theme;
  const dark = chosen === 'dark' || (chosen !== 'light' && systemIsDark.matches);
  document.documentElement.dataset.theme = dark ? 'dark' : 'light';
  theme.set({ dark });
}

apply();
preferences.subscribe(apply);
systemIsDark.addEventListener('change', apply);
