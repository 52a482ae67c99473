import { useMemo } from 'preact/hooks';
import { useGridWords } from '../../parts/grid/words.ts';
import type { Params } from '../../platform/state/params.ts';
import type { View, ViewProps } from '../../platform/view.ts';
import { BadValues } from '../../ui/Notice.tsx';
import { withPlainSize } from './bounds.ts';
import { Packed } from './Packed.tsx';
import { Sparse } from './Sparse.tsx';
import { matrixParams, readMatrixState } from './state.ts';
import { useWords } from './words.ts';

function MatricesView(props: ViewProps) {
  const { engine, params, update } = props;
  const plain = useMemo(() => withPlainSize(engine.core, params), [engine, params]);
  const { state, bad } = useMemo(() => readMatrixState(plain), [plain]);
  const Kind = state.kind === 'sparse' ? Sparse : Packed;
  const notices = (
    <>
      {props.notices}
      <BadValues values={bad} update={update} />
    </>
  );
  return (
    <div class="stack">
      <Kind {...props} {...{ state, plain, notices }} />
    </div>
  );
}

export const matricesView: View = {
  name: 'matrices',
  title: { zh: '矩阵的压缩存储', en: 'Compressed matrices' },
  tab: { zh: '矩阵', en: 'Matrices' },
  params: matrixParams,
  useLabels(params) {
    const { kind, matrixBase, packed, sparse, space, transpose } = useWords();
    const { order, size } = useGridWords();
    const labels = {
      kind,
      order,
      ...space.fields,
      form: sparse.form,
      method: transpose.title,
      step: transpose.slider,
    };
    if (readMatrixState(params).state.kind === 'sparse')
      return { ...labels, 'matrix-base': matrixBase };
    return {
      ...labels,
      size,
      n: packed.n,
      'half-band': packed.halfBand,
      triangle: packed.triangle,
      'matrix-base': packed.matrixBase,
      'array-base': packed.arrayBase,
    };
  },
  cursors: ['step'],
  opensOn(params): Params {
    const { kind, matrix, packing } = readMatrixState(params).state;
    return kind === 'sparse' ? { kind, matrix } : { kind, n: String(packing.n) };
  },
  panels: ['input', 'result', 'picture'],
  Component: MatricesView,
};
