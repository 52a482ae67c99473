#if ALL
void Index_BF(int pos) {
#else
int Index_BF(int pos) {
#endif
  int i = pos, j = 0; // @start
#if STOP_EARLY
  while (i - j <= n - m && j < m) {
#else
  while (i < n && j < m) {
#endif
    if (S[i] == T[j]) { // @test
      ++i; ++j; // @equal
    } else {
      i = i - j + 1; j = 0; // @unequal
    }
#if ALL
    if (j == m) {
      report(i - m); // @found
#if NO_OVERLAP
      j = 0; // @found
#else
      i = i - m + 1; j = 0; // @found
#endif
    }
#endif
  }
#if !ALL
  return j == m ? i - m : -1; // @return
#endif
}
