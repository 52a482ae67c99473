// Both ends of sizing an iframe to its content. A sandboxed frame has no origin to check, so a
// frame is known by its window, and the messages carry nothing private.
import { fit, heightOf, watchPaper } from './fit.ts';
import { reaim } from './jumps.ts';
import { roomFor, watchRoom } from './room.ts';

const heightMessage = 'chuan:height';
const askMessage = 'chuan:measure';

interface Report {
  height: number;
  /** The content takes whatever height the frame has. */
  fills: boolean;
}

/** In ms. The host may be about to make room, and the content should not shrink meanwhile. */
const hostsTurn = 100;

/** In the frame. */
export function fitFrame(content: HTMLElement): void {
  document.documentElement.classList.add('framed');
  const fitContent = () => fit(document.documentElement, content);
  let reported: Report | undefined;
  const report = () => {
    const now = { height: Math.ceil(heightOf(content)), fills: content.dataset.fills === 'true' };
    if (now.height === reported?.height && now.fills === reported.fills) return;
    reported = now;
    parent.postMessage({ type: heightMessage, ...now }, '*');
    setTimeout(fitContent, hostsTurn);
  };
  new ResizeObserver(report).observe(content);
  // A frame that is off the screen is not rendered, and so hears of no resize.
  new MutationObserver(report).observe(content, { childList: true, subtree: true });
  addEventListener('message', ({ source, data }) => {
    if (source !== parent || data?.type !== askMessage) return;
    reported = undefined;
    report();
  });
  addEventListener('resize', fitContent);
  watchPaper(fitContent);
  setTimeout(report);
}

function embeddedFrames(): HTMLIFrameElement[] {
  return Array.from(document.querySelectorAll('iframe')).filter((frame) =>
    /[#?&]embed(?:=(?:1|true|embed)?)?(?:[&#]|$)/.test(frame.src),
  );
}

/** In px, for a presenting frame that nothing gives a height. */
const usualHeight = 540;

/** Whether CSS gives it one. The attribute only holds its place. */
function hasGivenHeight(frame: HTMLIFrameElement): boolean {
  const { display, height: inline } = frame.style;
  // Only then is the height read as it was stated, and not as it was laid out.
  frame.style.display = 'none';
  const { height } = getComputedStyle(frame);
  frame.style.display = display;
  const held = frame.height.endsWith('%') ? frame.height : `${Number.parseFloat(frame.height)}px`;
  return inline !== '' || (height !== 'auto' && height !== held);
}

/** Returns the function that takes the frame's reports. */
function sizerOf(frame: HTMLIFrameElement): (report: Report) => void {
  if (hasGivenHeight(frame)) return () => {};
  let report: Report;
  let written = '';
  let watching = new AbortController();

  function size(): void {
    const isGivenSince = frame.style.height !== written;
    if (!frame.isConnected || isGivenSince) {
      watching.abort();
      return;
    }
    const includesBorder = getComputedStyle(frame).boxSizing === 'border-box';
    const border = includesBorder ? frame.offsetHeight - frame.clientHeight : 0;
    const stated = Number(frame.height) || undefined;
    const room = roomFor(frame, frame, report.fills);
    const wanted = report.fills ? (stated ?? room ?? usualHeight) : report.height + border;
    written = `${room ? Math.min(wanted, room, stated ?? room) : wanted}px`;
    if (frame.style.height === written) return;
    frame.style.height = written;
    reaim(frame);
  }

  return (newest) => {
    report = newest;
    // A frame that is moved loads and reports again, under other ancestors.
    watching.abort();
    watching = new AbortController();
    watchRoom(frame, size, watching.signal);
    size();
  };
}

const sizers = new WeakMap<HTMLIFrameElement, (report: Report) => void>();

/** In the host page. */
export function sizeFrames(): void {
  addEventListener('message', ({ source, data }) => {
    if (data?.type !== heightMessage || !Number.isFinite(data.height) || data.height <= 0) return;
    const frame = embeddedFrames().find((each) => source && each.contentWindow === source);
    if (!frame) return;
    const sizer = sizers.get(frame) ?? sizerOf(frame);
    sizers.set(frame, sizer);
    sizer({ height: data.height, fills: data.fills === true });
  });
  // These may have reported before this script ran.
  for (const frame of embeddedFrames()) frame.contentWindow?.postMessage({ type: askMessage }, '*');
}
