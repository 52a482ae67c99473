import { useMemo } from 'preact/hooks';
import type { Params } from '../../platform/state/params.ts';
import type { View, ViewProps } from '../../platform/view.ts';
import { BadValues } from '../../ui/Notice.tsx';
import { Packed } from './Packed.tsx';
import { Sparse } from './Sparse.tsx';
import { matrixParams, readMatrixState } from './state.ts';

function MatricesView(props: ViewProps) {
  const { params, update } = props;
  const { state, bad } = useMemo(() => readMatrixState(params), [params]);
  const Kind = state.kind === 'sparse' ? Sparse : Packed;
  const notices = (
    <>
      {props.notices}
      <BadValues values={bad} update={update} />
    </>
  );
  return (
    <div class="stack">
      <Kind {...props} {...{ state, notices }} />
    </div>
  );
}

export const matricesView: View = {
  name: 'matrices',
  title: { zh: '矩阵的压缩存储', en: 'Compressed matrices' },
  tab: { zh: '矩阵', en: 'Matrices' },
  params: matrixParams,
  cursors: ['step'],
  opensOn(params): Params {
    const { kind, matrix, packing } = readMatrixState(params).state;
    return kind === 'sparse' ? { kind, matrix } : { kind, n: String(packing.n) };
  },
  panels: ['input', 'result', 'picture'],
  Component: MatricesView,
};
