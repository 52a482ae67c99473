import { useCommonWords } from '../platform/i18n/common.ts';

/** Floats over the dimmed results, and shows only if the wait is long enough to notice. */
export function Working() {
  return (
    <p class="working" role="status">
      {useCommonWords().working}
    </p>
  );
}
