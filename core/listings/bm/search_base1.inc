#if ALL
void Index_BM(int pos) {
#else
int Index_BM(int pos) {
#endif
  int s = pos; // @start
  while (s <= n - m + 1) {
    int j = m, i = s + m - 1;
    while (j >= 1 && S[i] == T[j]) { // @test
      --i; --j; // @equal
    }
    if (j < 1) {
#if ALL
      report(s); // @found
#if NO_OVERLAP
      s += m; // @found
#else
#if GOOD_SUFFIX
      s += gs[1]; // @found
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
  return 0; // @return
#endif
}
