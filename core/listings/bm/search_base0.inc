#if ALL
void Index_BM(int pos) {
#else
int Index_BM(int pos) {
#endif
  int s = pos; // @start
  while (s <= n - m) {
    int j = m - 1, i = s + m - 1;
    while (j >= 0 && S[i] == T[j]) { // @test
      --i; --j; // @equal
    }
    if (j < 0) {
#if ALL
      report(s); // @found
#if NO_OVERLAP
      s += m; // @found
#else
#if GOOD_SUFFIX
      s += gs[0]; // @found
#else
      s += 1; // @found
#endif
#endif
#else
      return s; // @found
#endif
    } else {
#if GOOD_SUFFIX
      s += max(gs[j], j - last[S[i]]); // @unequal
#else
      s += max(1, j - last[S[i]]); // @unequal
#endif
    }
  }
#if !ALL
  return -1; // @return
#endif
}
