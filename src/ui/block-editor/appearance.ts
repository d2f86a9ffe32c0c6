import * as Blockly from 'blockly/core';
import '../../../blocks/blockly/definitions.js';
import { currentLocale } from '../../messages/format.js';
import { blocklyMessages } from './blockly-messages.js';
import './blocks.css';
import './popups.js';
import { categoryColours, COMMENT_COLOUR, RAW_COLOUR } from './palette.js';
import { adoptBlocklyStyles, adoptStyles, MEDIA } from './styles.js';

const RENDERER = 'madeup';
const FONT = { family: 'Nunito, system-ui, sans-serif', weight: '700', size: 12 };

class Constants extends Blockly.zelos.ConstantProvider {
  constructor() {
    super();
    this.FIELD_BORDER_RECT_RADIUS = 7;
    this.EMPTY_INLINE_INPUT_PADDING = 20;
    this.STATEMENT_INPUT_SPACER_MIN_WIDTH = 120;
  }

  /** An empty socket is round, whatever the shape of its block. */
  override shapeFor(
    connection: Blockly.RenderedConnection,
  ): ReturnType<Blockly.zelos.ConstantProvider['shapeFor']> {
    return connection.type === Blockly.ConnectionType.INPUT_VALUE
      ? this.ROUNDED!
      : super.shapeFor(connection);
  }

  /** A darker edge than usual tells a block from one of its own colour around it. */
  override generateTertiaryColour_(colour: string): string {
    return Blockly.utils.colour.blend('#000', colour, 0.4) ?? colour;
  }

  protected override injectCSS_(_root: Document | ShadowRoot, selector: string): void {
    adoptStyles(this.getCSS_(selector).join('\n'));
  }
}

class Renderer extends Blockly.zelos.Renderer {
  protected override makeConstants_(): Constants {
    return new Constants();
  }
}

const colours = { ...categoryColours, comment: COMMENT_COLOUR, raw: RAW_COLOUR };

/** Whatever differs between light and dark is in blocks.css, where it follows the page's variables. */
const theme = Blockly.Theme.defineTheme(RENDERER, {
  name: RENDERER,
  fontStyle: FONT,
  blockStyles: Object.fromEntries(
    Object.entries(colours).map(([category, colourPrimary]) => [`${category}_blocks`, { colourPrimary }]),
  ),
  componentStyles: {
    selectedGlowColour: '#ffc400',
    insertionMarkerColour: '#858da8',
    insertionMarkerOpacity: 0.45,
  },
});

Blockly.blockRendering.register(RENDERER, Renderer);
adoptBlocklyStyles();
// Never stopped: measuring a label afresh makes the browser lay out the whole workspace.
Blockly.utils.dom.startTextWidthCache();

let tamed = false;

/** Blockly makes two elements for itself, with its first workspace and its first label. */
function tameHelpers(): void {
  if (tamed) return;
  tamed = true;
  // It must outlive that workspace, and leave the role `status`, which it sets at each announcement, to the size line.
  const announcer = document.body.appendChild(document.getElementById('blocklyAriaAnnounce')!);
  announcer.removeAttribute('role');
  new MutationObserver(() => announcer.removeAttribute('role')).observe(announcer, {
    attributeFilter: ['role'],
  });

  const { dom, Svg } = Blockly.utils;
  dom.getFastTextWidth(dom.createSvgElement(Svg.TEXT, {}), FONT.size, FONT.weight, FONT.family);
  document.querySelector('.blocklyComputeCanvas')?.setAttribute('hidden', '');
}

/** Makes a workspace with our blocks' look. */
export function injectWorkspace(
  container: HTMLElement,
  options: Blockly.BlocklyOptions,
): Blockly.WorkspaceSvg {
  Blockly.setLocale(blocklyMessages());
  const workspace = Blockly.inject(container, {
    renderer: RENDERER,
    theme,
    css: false,
    media: MEDIA,
    sounds: false,
    rtl: currentLocale().direction === 'rtl',
    ...options,
  });
  tameHelpers();
  return workspace;
}

/** Blockly measures each label once, so the font has to be there first. */
export const fontLoaded: Promise<unknown> = Promise.allSettled(
  ['500', FONT.weight].map((weight) => document.fonts.load(`${weight} 16px Nunito`)),
);
