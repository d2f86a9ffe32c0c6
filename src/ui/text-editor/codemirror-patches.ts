// All that reaches past CodeMirror's public API. Check it when CodeMirror is upgraded.

import { StyleModule } from 'style-mod';

// CodeMirror puts its styles in a <style> element, which the Content-Security-Policy forbids. In a shadow
// root it builds a stylesheet by script instead, which is allowed; but Safari's selection is unreliable
// there. So the styles go to an unused shadow root, and the document adopts the sheet that this makes.

const spareRoot = document.createElement('div').attachShadow({ mode: 'open' });
const mount = StyleModule.mount.bind(StyleModule);

if ('adoptedStyleSheets' in document) {
  StyleModule.mount = (_root, modules) => {
    mount(spareRoot, modules);
    const fresh = spareRoot.adoptedStyleSheets.filter(
      (sheet) => !document.adoptedStyleSheets.includes(sheet),
    );
    if (fresh.length > 0) document.adoptedStyleSheets = [...document.adoptedStyleSheets, ...fresh];
  };
}
