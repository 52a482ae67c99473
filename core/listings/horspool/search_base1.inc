#if ALL
void Index_Horspool(int pos) {
#else
int Index_Horspool(int pos) {
#endif
  int s = pos; // @start
  while (s <= n - m + 1) {
    int j = m, i = s + m - 1;
    while (j >= 1 && S[i] == T[j]) { // @test
      --i; --j; // @equal
    }
#if ALL
#if NO_OVERLAP
    if (j < 1) { // @found
      report(s); // @found
      s += m; // @found
      continue; // @found
    }
#else
    if (j < 1) report(s); // @found
#endif
#else
    if (j < 1) return s; // @found
#endif
    s += shift[S[s + m - 1]]; // @slide
  }
#if !ALL
  return 0; // @return
#endif
}
