import * as Blockly from 'blockly/core';
import '../../../blocks/blockly/definitions.js';
import { currentLocale, t } from '../../messages/format.js';
import { blocklyMessages } from './blockly-messages.js';
import { adoptBlocklyStyles, adoptStyles, MEDIA, popupLayer, tidyHelperElements } from './blockly-patches.js';
import './blocks.css';
import { categoryColours, COMMENT_COLOUR, RAW_COLOUR } from './palette.js';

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

/** Makes a workspace with our blocks' look. */
export function injectWorkspace(
  container: HTMLElement,
  options: Blockly.BlocklyOptions,
): Blockly.WorkspaceSvg {
  popupLayer.setAttribute('aria-label', t('block-editor-popups'));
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
  tidyHelperElements();
  return workspace;
}

/** Blockly measures each label once, so the font has to be there first. */
export const fontLoaded: Promise<unknown> = Promise.allSettled(
  ['500', FONT.weight].map((weight) => document.fonts.load(`${weight} 16px Nunito`)),
);
