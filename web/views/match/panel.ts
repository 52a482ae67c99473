import type { Update } from '../../platform/state/params.ts';
import type { Frame } from './model/frame.ts';
import type { MatchState } from './state.ts';

/** Controls show `state`, which answers at once. Results show `frame`, which may lag behind it. */
export interface PanelProps {
  frame: Frame;
  state: MatchState;
  update: Update;
}
