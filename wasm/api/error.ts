export type ErrorCode =
  | 'invalid-argument'
  | 'text-too-long'
  | 'pattern-too-long'
  | 'pos-out-of-range'
  | 'step-out-of-range'
  | 'pass-out-of-range'
  | 'closed'
  | 'no-webassembly';

/** Bad input. The module stays usable after it. */
export class ChuanError extends Error {
  override readonly name = 'ChuanError';
  readonly code: ErrorCode;
  /** The valid values, both ends included, where the cause is a value outside them. */
  readonly range: { min: number; max: number } | undefined;

  constructor(code: ErrorCode, message: string, range?: { min: number; max: number }) {
    super(message);
    this.code = code;
    this.range = range;
  }
}
