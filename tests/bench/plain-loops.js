// The peer: the three counting loops as one would write them in JavaScript, for all matches.

function buildTable(t, improved) {
  const table = new Int32Array(t.length + 1);
  table[0] = -1;
  for (let i = 0, j = -1; i < t.length; ) {
    if (j === -1 || t.charCodeAt(i) === t.charCodeAt(j)) {
      i++;
      j++;
      table[i] = improved && i < t.length && t.charCodeAt(i) === t.charCodeAt(j) ? table[j] : j;
    } else j = table[j];
  }
  return table;
}

function bruteForce(s, t) {
  let comparisons = 0;
  for (let i = 0, j = 0; i < s.length; ) {
    comparisons++;
    if (s.charCodeAt(i) === t.charCodeAt(j) && j + 1 < t.length) {
      i++;
      j++;
    } else {
      i = i - j + 1;
      j = 0;
    }
  }
  return comparisons;
}

function kmp(s, t, table) {
  let comparisons = 0;
  for (let i = 0, j = 0; i < s.length; ) {
    if (j !== -1) comparisons++;
    if (j === -1 || s.charCodeAt(i) === t.charCodeAt(j)) {
      i++;
      if (++j === t.length) j = table[j];
    } else j = table[j];
  }
  return comparisons;
}

export function plainCounts(s, t) {
  return [bruteForce(s, t), kmp(s, t, buildTable(t, false)), kmp(s, t, buildTable(t, true))];
}
