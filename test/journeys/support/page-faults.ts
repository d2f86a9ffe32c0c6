// These functions run in the page, so each stands alone. Each gives a line for every fault that it finds.

/**
 * Plain letters in what is shown or spoken, which in the pseudo-locale have bypassed the messages. Code and a user's
 * own words are known by their markup alone: `translate="no"`, another `lang`, `<code>`, `<pre>`, or a bidi isolate, whether `<bdi>`,
 * `dir="auto"` or Unicode's characters. A `<time>` is worded by `Intl`, and a capital on its own is a key.
 */
export function englishLeft() {
  const SPOKEN =
    'aria-label aria-description aria-roledescription aria-valuetext title placeholder alt label';
  const ISOLATE = /[\u2066-\u2068][^\u2066-\u2069]*\u2069/;
  const LONE_CAPITAL = /(?<!\p{L})[A-Z](?!\p{L})/gu;
  const withoutIsolates = (text) => (ISOLATE.test(text) ? withoutIsolates(text.replace(ISOLATE, '')) : text);
  const isContent = (element) =>
    element.closest('code, pre, bdi, time') ||
    element.parentElement.closest('[dir=auto]') ||
    element.closest('[translate]')?.getAttribute('translate') === 'no' ||
    element.closest('[lang]').getAttribute('lang') !== document.documentElement.lang;
  const isShown = (element) =>
    (element.closest('select') ?? element).checkVisibility({ visibilityProperty: true });
  const textsOf = (element) => [
    ...SPOKEN.split(' ').map((name) => [name, element.getAttribute(name) ?? '']),
    ...['::before', '::after']
      .map((part) => [part, /^"(.*)"/.exec(getComputedStyle(element, part).content)?.[1] ?? ''])
      .filter(([, text]) => !Object.values(element.dataset).includes(text)),
    [
      'text',
      element.matches('textarea, [dir=auto]')
        ? ''
        : [...element.childNodes]
            .filter((node) => node instanceof Text)
            .map((node) => node.data)
            .join(''),
    ],
  ];
  const found = [...document.body.querySelectorAll('*')]
    .filter((element) => isShown(element) && !isContent(element))
    .flatMap((element) =>
      textsOf(element).map(([where, text]) => [
        `${element.localName}.${element.classList[0] ?? ''} ${where}`,
        text,
      ]),
    )
    .concat([['title', document.title]])
    .filter(([, text]) => /[a-z]/i.test(withoutIsolates(text).replace(LONE_CAPITAL, '')))
    .map(([where, text]) => `${where}: ${text.trim().slice(0, 120)}`);
  return [...new Set(found)];
}

/** A page or dialog wider than its window, controls that are cut off or collide, and code that is not left to right. */
export function brokenLayout() {
  const CONTROLS = 'button, select, input, textarea, summary, [role=treeitem], [role=menuitem]';
  const SLACK = 1.5;
  const front = [...document.querySelectorAll(':modal')].at(-1) ?? document.body;
  const boxOf = (thing) => thing.getBoundingClientRect();
  const nameOf = (element) =>
    `${element.localName}.${element.classList[0] ?? ''} “${(element.ariaLabel ?? element.textContent).trim().slice(0, 40)}”`;
  const lineage = (element) =>
    element === document.body ? [] : [element, ...lineage(element.parentElement)];
  const isForEyes = (element) =>
    element.checkVisibility({ visibilityProperty: true }) &&
    lineage(element).every((each) => getComputedStyle(each).clipPath !== 'inset(50%)');
  const shown = (selector) => [...front.querySelectorAll(selector)].filter(isForEyes);
  const AXES = [
    { overflow: 'overflowX', start: 'left', end: 'right' },
    { overflow: 'overflowY', start: 'top', end: 'bottom' },
  ];
  const spills = (inner, outer, { start, end }) =>
    inner[start] < outer[start] - SLACK || inner[end] > outer[end] + SLACK;

  /** What a scrolling ancestor holds can be reached, wherever it is now. */
  function isCutOff(control, axis) {
    for (const each of lineage(control)) {
      const style = getComputedStyle(each);
      if (each !== control && /auto|scroll/.test(style[axis.overflow])) return false;
      if (each !== control && style[axis.overflow] !== 'visible' && spills(boxOf(control), boxOf(each), axis))
        return true;
      if (style.position === 'fixed')
        return spills(boxOf(control), new DOMRect(0, 0, innerWidth, innerHeight), axis);
    }
    return axis.start === 'left' && spills(boxOf(control), { left: 0, right: innerWidth }, axis);
  }

  /** Words that end in an ellipsis, or at a line clamp, are shortened on purpose. */
  function wordsSpill(control) {
    const isShortened = (element) => {
      const { textOverflow, webkitLineClamp } = getComputedStyle(element);
      return textOverflow === 'ellipsis' || webkitLineClamp !== 'none';
    };
    return (
      !control.matches('select, textarea') &&
      [control, ...control.querySelectorAll('*')]
        .filter((element) => isForEyes(element) && !lineage(element).some(isShortened))
        .flatMap((element) =>
          [...element.childNodes].filter((node) => node instanceof Text && node.data.trim()),
        )
        .some((text) => {
          const range = new Range();
          range.selectNode(text);
          return AXES.some((axis) => spills(boxOf(range), boxOf(control), axis));
        })
    );
  }

  /** Controls are compared only within one flow, since what floats or scrolls may rightly pass over others. */
  const flowOf = (control) =>
    lineage(control).find((each) => {
      const { position, overflowY } = getComputedStyle(each);
      return /absolute|fixed|sticky/.test(position) || (each !== control && overflowY !== 'visible');
    });
  const collide = (a, b) =>
    a.flow === b.flow &&
    !a.control.contains(b.control) &&
    AXES.every(
      ({ start, end }) => Math.min(a.box[end], b.box[end]) - Math.max(a.box[start], b.box[start]) > SLACK,
    );

  const controls = shown(CONTROLS).filter((control) => control instanceof HTMLElement);
  const placed = controls.map((control) => ({ control, box: boxOf(control), flow: flowOf(control) }));
  const report = (fault, elements) => elements.map((element) => `${fault}: ${nameOf(element)}`);
  return [
    ...new Set([
      ...report(
        'too wide',
        [document.documentElement, ...shown('.dialog-body, .panel-body')].filter(
          (each) => each.scrollWidth > each.clientWidth + SLACK,
        ),
      ),
      ...report(
        'cut off',
        controls.filter((control) => AXES.some((axis) => isCutOff(control, axis))),
      ),
      ...report('words spill', controls.filter(wordsSpill)),
      ...report(
        'collides',
        placed
          .filter((a, at) => placed.slice(at + 1).some((b) => collide(a, b)))
          .map(({ control }) => control),
      ),
      ...report(
        'code right to left',
        shown('code, pre, kbd, .cm-line, .input.code').filter(
          (code) => getComputedStyle(code).direction !== 'ltr',
        ),
      ),
    ]),
  ];
}
