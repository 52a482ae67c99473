#if ALL
void Index_KMP(int pos) {
#else
int Index_KMP(int pos) {
#endif
  int i = pos, j = 1; // @start
#if STOP_EARLY
  while (i - j <= n - m && j <= m) {
#else
  while (i <= n && j <= m) {
#endif
    if (S[i] == T[j]) { // @test
      ++i; ++j; // @equal
    } else if (j > 1) { // @unequal @restart
      j = lps[j-1] + 1; // @unequal
    } else {
      ++i; // @restart
    }
#if ALL
    if (j > m) {
#if SHIFT
      report(i - m - 1); // @found
#else
      report(i - m); // @found
#endif
#if NO_OVERLAP
      j = 1; // @found
#else
      j = lps[j-1] + 1; // @found
#endif
    }
#endif
  }
#if !ALL
#if SHIFT
  return j > m ? i - m - 1 : -1; // @return
#else
  return j > m ? i - m : 0; // @return
#endif
#endif
}
