import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Printer } from '../../src/geometry/printing/printers.js';

type Settings = Record<string, string | number>;

export const hasPrusaSlicer = () => !spawnSync('prusa-slicer', ['--help']).error;

/** What a `Printer` does not say, as in PrusaSlicer's profiles for the MK3S and Generic PLA. */
const COMMON: Settings = {
  bed_shape: '0x0,250x0,250x210,0x210',
  max_print_height: 210,
  gcode_flavor: 'marlin',
  machine_limits_usage: 'emit_to_gcode',
  machine_max_acceleration_e: 5000,
  machine_max_acceleration_retracting: 1250,
  machine_max_feedrate_e: 120,
  machine_max_jerk_e: 4.5,
  machine_max_jerk_z: 0.4,
  use_relative_e_distances: 1,
  before_layer_gcode: 'G92 E0',
  start_gcode: 'G1 Z0.2 F720\\nG1 Y-3 F1000\\nG92 E0\\nG1 X60 E9 F1000\\nG1 X100 E12.5 F1000\\nG92 E0',
  end_gcode: 'G1 Z{max_layer_z+1} F720\\nG1 X0 Y200 F3600\\nG1 Z{max_layer_z+49} F720',
  filament_diameter: 1.75,
  filament_density: 1.24,
  cooling: 1,
  retract_length: 0.8,
  retract_speed: 35,
  retract_before_travel: 1,
  retract_layer_change: 1,
  wipe: 1,
  only_retract_when_crossing_perimeters: 0,
  first_layer_extrusion_width: 0.42,
  top_infill_extrusion_width: 0.4,
  elefant_foot_compensation: 0.2,
  ensure_vertical_shell_thickness: 1,
  extra_perimeters: 0,
  thin_walls: 0,
  thick_bridges: 0,
  bridge_flow_ratio: 0.95,
  gap_fill_speed: 40,
  fill_pattern: 'grid',
  infill_anchor: 2.5,
  infill_anchor_max: 12,
  infill_overlap: '25%',
  solid_infill_below_area: 0,
  skirts: 1,
  skirt_distance: 2,
  skirt_height: 3,
  min_skirt_length: 4,
};

function settingsOf(printer: Printer): Settings {
  const { speeds, accelerations, lift } = printer;
  const each = (keys: string[], value: number) => Object.fromEntries(keys.map((key) => [key, value]));
  const widths = ['', 'perimeter_', 'external_perimeter_', 'infill_', 'solid_infill_'];
  return {
    ...COMMON,
    nozzle_diameter: printer.nozzle,
    ...each(['layer_height', 'first_layer_height'], printer.layerHeight),
    ...each(
      widths.map((kind) => `${kind}extrusion_width`),
      printer.lineWidth,
    ),
    perimeters: printer.walls,
    top_solid_layers: printer.topLayers,
    bottom_solid_layers: printer.bottomLayers,
    fill_density: `${Math.round(100 * printer.infill)}%`,
    external_perimeter_speed: speeds.outerWall,
    perimeter_speed: speeds.innerWall,
    small_perimeter_speed: speeds.smallLoop,
    infill_speed: speeds.infill,
    solid_infill_speed: speeds.skin,
    top_solid_infill_speed: speeds.top,
    bridge_speed: speeds.bridge,
    first_layer_speed: speeds.firstLayer,
    ...each(['travel_speed', 'max_print_speed'], speeds.travel),
    ...each(['machine_max_feedrate_x', 'machine_max_feedrate_y'], Math.max(...Object.values(speeds))),
    perimeter_acceleration: accelerations.wall,
    first_layer_acceleration: accelerations.firstLayer,
    ...each(['default_acceleration', 'infill_acceleration', 'bridge_acceleration'], accelerations.fill),
    ...each(
      ['x', 'y', 'extruding', 'travel'].map((axis) => `machine_max_acceleration_${axis}`),
      accelerations.fill,
    ),
    ...each(['machine_max_jerk_x', 'machine_max_jerk_y'], printer.jerk),
    filament_max_volumetric_speed: printer.maxFlow,
    slowdown_below_layer_time: printer.minLayerTime,
    min_print_speed: printer.minSpeed,
    retract_lift: lift.height,
    ...each(['travel_speed_z', 'machine_max_feedrate_z'], lift.speed),
    machine_max_acceleration_z: lift.acceleration,
  };
}

/** The G-code of a model's file, on a printer with this many extruders. */
export function sliceToGcode(
  file: { bytes: Uint8Array; extension: string },
  printer: Printer,
  extruders = 1,
): string {
  const folder = mkdtempSync(join(tmpdir(), 'madeup-slicer-'));
  try {
    const settings = {
      ...settingsOf(printer),
      nozzle_diameter: Array(extruders).fill(printer.nozzle).join(),
    };
    const ini = Object.entries(settings).map(([key, value]) => `${key} = ${value}\n`);
    writeFileSync(join(folder, 'printer.ini'), ini.join(''));
    writeFileSync(join(folder, `model.${file.extension}`), file.bytes);
    const options = [
      '--export-gcode',
      '--load',
      'printer.ini',
      '--output',
      'model.gcode',
      `model.${file.extension}`,
    ];
    const { status, stderr } = spawnSync('prusa-slicer', options, { cwd: folder, encoding: 'utf8' });
    if (status !== 0) throw new Error(`PrusaSlicer failed: ${stderr}`);
    return readFileSync(join(folder, 'model.gcode'), 'utf8');
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const MINUTES_IN = { d: 1440, h: 60, m: 1, s: 1 / 60 };

export function readGcode(gcode: string) {
  const time = /^; estimated printing time \(normal mode\) = (.*)$/m.exec(gcode)![1];
  const tools = Array.from(gcode.matchAll(/^T(\d+)/gm), ([, tool]) => Number(tool));
  return {
    minutes: time.split(' ').reduce((sum, part) => sum + parseInt(part) * MINUTES_IN[part.at(-1)], 0),
    grams: Number(/^; total filament used \[g\] = (.*)$/m.exec(gcode)![1]),
    height: Math.max(...Array.from(gcode.matchAll(/^;Z:(.*)$/gm), ([, z]) => Number(z))),
    tools: new Set(tools).size,
    toolChanges: tools.filter((tool, index) => index > 0 && tool !== tools[index - 1]).length,
  };
}
