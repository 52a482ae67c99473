// Both ends of sizing an iframe to its content. A sandboxed frame has no origin to check, so a
// frame is known by its window, and the messages carry nothing private.
const heightMessage = 'chuan:height';
const askMessage = 'chuan:measure';

/** In the frame. */
export function reportHeight(content: HTMLElement): void {
  let reported: number | undefined;
  const report = () => {
    const height = Math.ceil(content.getBoundingClientRect().height);
    if (height !== reported) parent.postMessage({ type: heightMessage, height }, '*');
    reported = height;
  };
  new ResizeObserver(report).observe(content);
  // A frame that is off the screen is not rendered, and so hears of no resize.
  new MutationObserver(report).observe(content, { childList: true, subtree: true });
  addEventListener('message', ({ source, data }) => {
    if (source !== parent || data?.type !== askMessage) return;
    reported = undefined;
    report();
  });
}

function embeddedFrames(): HTMLIFrameElement[] {
  return Array.from(document.querySelectorAll('iframe')).filter((frame) =>
    /[#?&]embed(?:=(?:1|true|embed)?)?(?:[&#]|$)/.test(frame.src),
  );
}

/** In the host page. */
export function sizeFrames(): void {
  addEventListener('message', ({ source, data }) => {
    if (data?.type !== heightMessage || !Number.isFinite(data.height) || data.height <= 0) return;
    const frame = embeddedFrames().find((each) => source && each.contentWindow === source);
    if (!frame) return;
    const includesBorder = getComputedStyle(frame).boxSizing === 'border-box';
    const border = includesBorder ? frame.offsetHeight - frame.clientHeight : 0;
    frame.style.height = `${data.height + border}px`;
  });
  // These may have reported before this script ran.
  for (const frame of embeddedFrames()) frame.contentWindow?.postMessage({ type: askMessage }, '*');
}
