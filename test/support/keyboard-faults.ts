/**
 * What a mouse can use and the keys cannot, and what does not show its focus: a line for each kind of element.
 * `within` is a selector. The page's last input must have been a key.
 */
export const keyboardFaults = (page, within = 'body') => page.locator(within).evaluate(inspect);

/** Runs in the page. Handlers are read from the props that React leaves on each element. */
function inspect(root) {
  const POINTER = ['onClick', 'onDoubleClick', 'onContextMenu', 'onMouseDown', 'onPointerDown'];
  const MARKS = ['boxShadow', 'borderColor', 'backgroundColor', 'textDecorationLine'];
  const propsKey = Object.keys(root.querySelector('h1, h2')).find((key) => key.startsWith('__reactProps'));
  if (!propsKey) throw new Error('React no longer leaves its props on elements.');

  const shown = [...root.querySelectorAll('*')].filter(
    (each) => each.checkVisibility({ visibilityProperty: true }) && !each.closest(':disabled, [inert]'),
  );
  const takesFocus = (each) => each.matches('[tabindex], a[href], button, input, select, textarea, summary');
  const stops = shown.filter((each) => takesFocus(each) && each.tabIndex >= 0);
  const lineage = (each) => (each && each !== root ? [each, ...lineage(each.parentElement)] : []);
  const withStop = new Set(stops.flatMap(lineage));
  const hearsKeys = (each) => each[propsKey]?.onKeyDown;

  /** Tab reaches one of a set, and the arrow keys the others. */
  const roves = (each) =>
    takesFocus(each) &&
    (lineage(each).some((set) => hearsKeys(set) && withStop.has(set)) ||
      (hearsKeys(each) && stops.some((stop) => hearsKeys(stop) && stop.className === each.className)));
  /** A row or a label may widen the target of a control in it. */
  const widens = (each) => (!takesFocus(each) && withStop.has(each)) || stops.includes(each.control);
  /** The arrow keys step a number, Backspace removes a choice, and the Lesson panel lists the grid's slots. */
  const hasKey = (each) => each.matches('.mantine-NumberInput-control, .mantine-Pill-remove, [data-slot]');
  /** These hear the mouse, but do nothing that the keys lack. */
  const isTrim = (each) =>
    each.matches('.mantine-InputWrapper-label, [data-mantine-scrollbar], [data-mantine-scrollbar] *');
  const clickable = shown.filter(
    (each) =>
      each.matches('a[href], button, [role=button]') || POINTER.some((name) => each[propsKey]?.[name]),
  );
  const unreached = clickable.filter(
    (each) => !(stops.includes(each) || roves(each) || widens(each) || hasKey(each) || isTrim(each)),
  );

  /** A hidden input shows its focus on the label beside it, and a field of pills on the box around it. */
  const lookOf = (each) =>
    [...lineage(each).slice(0, 3), each.nextElementSibling ?? each]
      .map((part) => {
        for (const animation of part.getAnimations())
          if (animation instanceof CSSTransition) animation.finish();
        const style = getComputedStyle(part);
        return [style.outlineStyle !== 'none' && style.outline, ...MARKS.map((name) => style[name])];
      })
      .join();
  function hidesFocus(each) {
    document.activeElement.blur();
    const before = lookOf(each);
    each.focus({ preventScroll: true });
    return lookOf(each) === before;
  }

  const oneOfEachKind = (all) => [
    ...new Map(
      all.toReversed().map((each) => [`${each.tagName} ${each.getAttribute('class')}`, each]),
    ).values(),
  ];
  const line = (fault) => (each) =>
    `${fault}: ${each.outerHTML.replace(/ style="[^"]*"/g, '').slice(0, 240)}`;
  // The page must not hear of the trial, or its lists would open.
  const trial = new AbortController();
  for (const type of ['focusin', 'focusout'])
    addEventListener(type, (event) => event.stopPropagation(), { capture: true, signal: trial.signal });
  const focused = document.activeElement;
  const unmarked = oneOfEachKind([...stops, ...clickable.filter(roves)]).filter(hidesFocus);
  document.activeElement.blur();
  focused.focus({ preventScroll: true });
  trial.abort();
  return [
    ...oneOfEachKind(unreached).map(line('no key reaches')),
    ...unmarked.map(line('does not show its focus')),
  ];
}
