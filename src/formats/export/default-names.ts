import { t } from '../../messages/format.js';
import { safeFileName } from '../file-name.js';
import type { DefaultNames } from './options.js';

export function defaultNames(): DefaultNames {
  return {
    file: t('default-name-file'),
    model: t('default-name-model'),
    part: t('default-name-part'),
    mainPart: t('default-name-main-part'),
  };
}

/** What to call the file for something of this name, less its extension. */
export const fileNameFor = (name: string) => safeFileName(name, t('default-name-file'));
