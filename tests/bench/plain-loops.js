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

/** KMP over bytes, counting only the matches. */
export function plainKmpCount(text, pattern) {
  const m = pattern.length;
  const next = new Int32Array(m + 1).fill(-1);
  for (let i = 0, j = -1; i < m; ) {
    if (j < 0 || pattern[i] === pattern[j]) next[++i] = ++j;
    else j = next[j];
  }
  let count = 0;
  for (let i = 0, j = 0; i < text.length; i++) {
    while (j >= 0 && text[i] !== pattern[j]) j = next[j];
    if (++j === m) {
      count++;
      j = next[m];
    }
  }
  return count;
}
