// Makes sure that the tests have a browser. Where there is none, it installs Debian's headless Chromium.
import { findBrowser, installedBrowser } from '../test/support/browser.js';
import { hasApt, installPackages } from './debian-packages.js';

if (!installedBrowser() && hasApt()) {
  try {
    installPackages(['chromium-headless-shell']);
  } catch (error) {
    console.error(error.message);
  }
}
try {
  findBrowser();
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
