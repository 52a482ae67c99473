// Where a real run is cut off.

/** Of processor time, so that a busy machine makes no program look endless. */
export const mostMilliseconds = 300;

/** Of output. */
export const mostBytes = 1 << 18;
