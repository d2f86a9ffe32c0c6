import { extname } from 'node:path';
import type { PrintOptions } from '../engine/print-summary.js';
import type { ExportOptions } from '../formats/export/options.js';
import type { Vec3 } from '../geometry/math/vector.js';
import { PRINTERS, type PrinterName } from '../geometry/printing/printers.js';
import type { Program } from '../language/source.js';
import { message } from '../messages/message.js';
import { fail } from '../messages/user-error.js';
import { readOptions } from './terminal.js';

const FORMATS = ['stl', '3mf', 'obj', 'glb', 'svg'] as const;

export interface Destination {
  readonly path: string;
  readonly options: ExportOptions;
}

export interface RunRequest {
  readonly file: string;
  readonly json: boolean;
  readonly settings: Pick<
    Program,
    'seed' | 'sliders' | 'timeLimitSeconds' | 'unitingLimitSeconds' | 'memoryLimitMegabytes'
  >;
  readonly out: Destination | undefined;
  readonly printCheck: PrintOptions | undefined;
}

const NUMBERS = {
  whole: Number.isSafeInteger,
  positive: (value: number) => value > 0,
  any: () => true,
};

function numberIn(text: string): number | undefined {
  const value = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.trim()) ? Number(text) : NaN;
  return Number.isFinite(value) ? value : undefined;
}

function numberOption(
  option: string,
  text: string | undefined,
  kind: keyof typeof NUMBERS,
): number | undefined {
  if (text === undefined) return undefined;
  const value = numberIn(text);
  if (value === undefined || !NUMBERS[kind](value))
    fail(message('cli-bad-number', { option, kind, given: text }));
  return value;
}

function sliderSetting(text: string): [name: string, value: number] {
  const split = text.lastIndexOf('=');
  const value = split > 0 ? numberIn(text.slice(split + 1)) : undefined;
  if (value === undefined) fail(message('cli-bad-setting', { given: text }));
  return [text.slice(0, split), value];
}

function formatOf(path: string): (typeof FORMATS)[number] {
  const format = FORMATS.find((name) => extname(path).toLowerCase() === `.${name}`);
  if (!format) fail(message('cli-bad-format', { path, endings: FORMATS.map((name) => `.${name}`) }));
  return format;
}

function printerOption(text: string | undefined): PrinterName | undefined {
  if (text !== undefined && !Object.hasOwn(PRINTERS, text))
    fail(message('cli-bad-printer', { given: text, known: Object.keys(PRINTERS) }));
  return text as PrinterName | undefined;
}

function bedOption(text: string | undefined): Vec3 | undefined {
  if (text === undefined) return undefined;
  const sides = text.split(/[x×]/i).map((side) => numberIn(side) ?? 0);
  if (sides.length !== 3 || !sides.every(NUMBERS.positive)) fail(message('cli-bad-bed', { given: text }));
  return [sides[0], sides[1], sides[2]];
}

export function readRunRequest(args: string[]): RunRequest {
  const { values, positionals } = readOptions(args, {
    out: { type: 'string' },
    json: { type: 'boolean' },
    seed: { type: 'string' },
    set: { type: 'string', multiple: true },
    'time-limit': { type: 'string' },
    'uniting-limit': { type: 'string' },
    'memory-limit': { type: 'string' },
    scale: { type: 'string' },
    upright: { type: 'boolean' },
    'on-bed': { type: 'boolean' },
    cut: { type: 'string' },
    'print-check': { type: 'boolean' },
    printer: { type: 'string' },
    bed: { type: 'string' },
  });
  if (positionals.length !== 1) fail(message('cli-one-file'));
  const format = values.out === undefined ? undefined : formatOf(values.out);
  const checks = values['print-check'] ?? false;
  const idle = (['scale', 'upright', 'on-bed'] as const).find((name) => !format && !checks && name in values);
  if (idle) fail(message('cli-needs-out', { option: `--${idle}`, format: 'stl' }));
  if (format !== 'svg' && 'cut' in values) fail(message('cli-needs-out', { option: '--cut', format: 'svg' }));
  const unused = (['printer', 'bed'] as const).find((name) => !checks && name in values);
  if (unused) fail(message('cli-needs-print-check', { option: `--${unused}` }));
  const posture = { scale: numberOption('--scale', values.scale, 'positive'), upright: values.upright };
  return {
    file: positionals[0],
    json: values.json ?? false,
    settings: {
      seed: numberOption('--seed', values.seed, 'whole'),
      sliders: Object.fromEntries((values.set ?? []).map(sliderSetting)),
      timeLimitSeconds: numberOption('--time-limit', values['time-limit'], 'positive'),
      unitingLimitSeconds: numberOption('--uniting-limit', values['uniting-limit'], 'positive'),
      memoryLimitMegabytes: numberOption('--memory-limit', values['memory-limit'], 'positive'),
    },
    out: format && {
      path: values.out!,
      options: {
        format,
        ...posture,
        onBed: values['on-bed'],
        cutHeight: numberOption('--cut', values.cut, 'any'),
      },
    },
    printCheck: checks
      ? { ...posture, printer: printerOption(values.printer), bed: bedOption(values.bed) }
      : undefined,
  };
}
