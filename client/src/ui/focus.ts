// The focus never falls to the body, whether its control is removed or disabled, or its dialog closes.
//
// It goes to what stands at that place, such as the next row, and never to another control: a colleague's edit may
// remove a row just as Enter is pressed. So nothing is set off, and Tab goes on from there.

const CONTROL = 'a[href], button, input, select, textarea, summary, [role=button]';
const OVERLAY = '[role=dialog], [role=menu], [data-portal] [role=alert]';

/** Where the focus last was in the page, or in one overlay. */
interface Place {
  layer: Element;
  element: HTMLElement;
  /** Just before the element. The browser keeps a range up to date, so it marks the gap once that is gone. */
  range: Range;
}

/** The page first, then each overlay that was entered from the one before. */
let trail: Place[] = [];
let standIn: { element: HTMLElement; lent: boolean } | null = null;

const isUsable = (element: Element): boolean => element.isConnected && !element.matches(':disabled');

/** Whether this has the focus only because a control has lost it. */
export const standsIn = (element: Element | null): boolean => element === standIn?.element;

function dismissStandIn(): void {
  if (standIn?.lent) standIn.element.removeAttribute('tabindex');
  standIn = null;
}

function remember({ target: element }: FocusEvent): void {
  if (!(element instanceof HTMLElement) || standsIn(element)) return;
  dismissStandIn();
  const layer = element.closest(OVERLAY) ?? document.body;
  const known = trail.find((place) => place.layer === layer);
  const range = known?.range ?? new Range();
  range.selectNode(element);
  range.collapse(true);
  trail = [...(known ? trail.slice(0, trail.indexOf(known)) : trail), { layer, element, range }];
}

/** What could stand in, the nearest first. */
function* around({ element, range: { startContainer, startOffset } }: Place): Generator<Node | undefined> {
  if (!element.isConnected && startContainer.nodeName !== 'MAIN')
    yield* [startContainer.childNodes[startOffset], startContainer.childNodes[startOffset - 1]];
  for (let node: Node | null = startContainer; node; node = node.parentNode) yield node;
}

const canStandIn = (node: Node | undefined): node is HTMLElement =>
  node instanceof HTMLElement &&
  node.offsetHeight > 0 &&
  !!node.closest('main, header, nav, [role=dialog]') &&
  !node.closest(CONTROL);

function restore(): void {
  trail = trail.filter(({ layer }) => layer.isConnected);
  const place = trail.at(-1);
  dismissStandIn();
  // A control that is drawn anew elsewhere is known by its id.
  const own = place && (document.getElementById(place.element.id) ?? place.element);
  if (own && isUsable(own)) {
    own.focus({ preventScroll: true });
    if (own === document.activeElement) return;
  }
  const element = [...(place ? around(place) : [])].find(canStandIn) ?? document.querySelector('main');
  if (!element) return;
  standIn = { element, lent: !element.hasAttribute('tabindex') };
  if (standIn.lent) element.tabIndex = -1;
  element.focus({ preventScroll: true });
}

function watch(): void {
  const last = trail.at(-1)?.element;
  const holder = standIn?.element ?? last;
  if (!holder) return;
  const focused = document.activeElement;
  const lost = !isUsable(holder) && (focused === holder || focused === document.body);
  const enabledAgain = standsIn(focused) && last && isUsable(last) && last.checkVisibility();
  if (lost || enabledAgain) restore();
}

export function keepFocus(): void {
  document.addEventListener('focusin', remember);
  new MutationObserver(watch).observe(document.body, {
    subtree: true,
    childList: true,
    attributeFilter: ['disabled'],
  });
}
