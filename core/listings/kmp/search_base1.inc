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
    if (j == 0 || S[i] == T[j]) { // @test
      ++i; ++j; // @equal @restart
    } else {
#if NEXTVAL
      j = nextval[j]; // @unequal
#else
      j = next[j]; // @unequal
#endif
    }
#if ALL
    if (j > m) {
      report(i - m); // @found
#if NO_OVERLAP
      j = 1; // @found
#else
      j = lps[m] + 1; // @found
#endif
    }
#endif
  }
#if !ALL
  return j > m ? i - m : 0; // @return
#endif
}
