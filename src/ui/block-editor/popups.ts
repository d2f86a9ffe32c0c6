import * as Blockly from 'blockly/core';
import { t } from '../../messages/format.js';

const EDITOR_AND_POPUPS = '.injectionDiv, .blocklyWidgetDiv, .blocklyDropDownDiv';

// Blockly fits its menus, pickers and tooltips to the window, so inside their pane they would be cut off.
const layer = Object.assign(document.createElement('section'), { className: 'block-popups' });
layer.setAttribute('aria-label', t('block-editor-popups'));
Blockly.setParentContainer(document.body.appendChild(layer));

/** Blockly closes a pop-up when the focus leaves one element. This stands for the several that now share it. */
const focusRoot: Pick<HTMLElement, 'addEventListener' | 'removeEventListener' | 'contains'> = {
  addEventListener: document.addEventListener.bind(document),
  removeEventListener: document.removeEventListener.bind(document),
  contains: (node) => node instanceof Element && node.closest(EDITOR_AND_POPUPS) !== null,
};

const focus = Blockly.getFocusManager();
focus.setPopoverFocusRoot(focusRoot as HTMLElement);
// A workspace would take that place back whenever it is used.
focus.setPopoverFocusRoot = () => {};
