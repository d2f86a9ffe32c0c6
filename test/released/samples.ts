import { readFileSync } from 'node:fs';

/** Everything that a released version stored or handed out. Never change these files: add a folder for a new release. */
export const FOLDER = 'test/released/frozen/4768e78';

export const bytesOf = (name) => readFileSync(`${FOLDER}/${name}`);
export const textOf = (name) => bytesOf(name).toString();

export const expected = JSON.parse(textOf('expected.json'));
export const profile = JSON.parse(textOf('profile.json'));
