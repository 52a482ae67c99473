// The page around an element, which may be anyone's.

/** From the parent up, out of any shadow roots. */
export function ancestorsOf(element: Element): Element[] {
  const parent = element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

/** A site changes its theme, or a deck its slide, by an attribute above the element. */
export function watchAncestors(element: Element, changed: () => void, signal: AbortSignal): void {
  const ancestors = ancestorsOf(element);
  const observer = new MutationObserver(changed);
  for (const ancestor of ancestors) observer.observe(ancestor, { attributes: true });
  signal.addEventListener('abort', () => observer.disconnect());
  document.addEventListener(
    'transitionend',
    (event) => ancestors.includes(event.target as Element) && changed(),
    { signal },
  );
}

/** Decks hide a slide in many ways, and some of them leave it in its place. */
export function isHidden(element: Element): boolean {
  const isDrawn = element.checkVisibility?.({ checkVisibilityCSS: true }) ?? true;
  const hides = (ancestor: Element) =>
    ancestor.matches('[inert], [aria-hidden=true]') || getComputedStyle(ancestor).opacity === '0';
  return !isDrawn || ancestorsOf(element).some(hides);
}

/** Calls `lost` when the element is hidden, or when it leaves the screen. */
export function watchSight(
  element: Element,
  lost: (how: 'hidden' | 'off-screen') => void,
  signal: AbortSignal,
): void {
  watchAncestors(element, () => isHidden(element) && lost('hidden'), signal);
  let wasOnScreen = false;
  const observer = new IntersectionObserver((entries) => {
    for (const { isIntersecting } of entries) {
      if (wasOnScreen && !isIntersecting) lost('off-screen');
      wasOnScreen = isIntersecting;
    }
  });
  observer.observe(element);
  signal.addEventListener('abort', () => observer.disconnect());
}
