#if ALL
void Index_KMP(int pos) {
#else
int Index_KMP(int pos) {
#endif
  int i = pos, j = 0; // @start
#if STOP_EARLY
  while (i - j <= n - m && j < m) {
#else
  while (i < n && j < m) {
#endif
    if (S[i] == T[j]) { // @test
      ++i; ++j; // @equal
    } else if (j > 0) { // @unequal @restart
      j = lps[j-1]; // @unequal
    } else {
      ++i; // @restart
    }
#if ALL
    if (j == m) {
      report(i - m); // @found
#if NO_OVERLAP
      j = 0; // @found
#else
      j = lps[j-1]; // @found
#endif
    }
#endif
  }
#if !ALL
  return j == m ? i - m : -1; // @return
#endif
}
