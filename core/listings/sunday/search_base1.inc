#if ALL
void Index_Sunday(int pos) {
#else
int Index_Sunday(int pos) {
#endif
  int s = pos; // @start
  while (s <= n - m + 1) {
    int j = 1, i = s;
    while (j <= m && S[i] == T[j]) { // @test
      ++i; ++j; // @equal
    }
#if ALL
#if NO_OVERLAP
    if (j > m) { // @found
      report(s); // @found
      s += m; // @found
      continue; // @found
    }
#else
    if (j > m) report(s); // @found
#endif
#else
    if (j > m) return s; // @found
#endif
    if (s + m > n) break;
    s += shift[S[s + m]]; // @slide
  }
#if !ALL
  return 0; // @return
#endif
}
