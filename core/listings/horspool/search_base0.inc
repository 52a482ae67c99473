#if ALL
void Index_Horspool(int pos) {
#else
int Index_Horspool(int pos) {
#endif
  int s = pos; // @start
  while (s <= n - m) {
    int j = m - 1, i = s + m - 1;
    while (j >= 0 && S[i] == T[j]) { // @test
      --i; --j; // @equal
    }
#if ALL
#if NO_OVERLAP
    if (j < 0) { // @found
      report(s); // @found
      s += m; // @found
      continue; // @found
    }
#else
    if (j < 0) report(s); // @found
#endif
#else
    if (j < 0) return s; // @found
#endif
    s += shift[S[s + m - 1]]; // @slide
  }
#if !ALL
  return -1; // @return
#endif
}
