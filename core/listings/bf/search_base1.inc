#if ALL
void Index_BF(int pos) {
#else
int Index_BF(int pos) {
#endif
  int i = pos, j = 1; // @start
#if STOP_EARLY
  while (i - j <= n - m && j <= m) {
#else
  while (i <= n && j <= m) {
#endif
    if (S[i] == T[j]) { // @test
      ++i; ++j; // @equal
    } else {
      i = i - j + 2; j = 1; // @unequal
    }
#if ALL
    if (j > m) {
      report(i - m); // @found
      i = i - m + 1; j = 1; // @found
    }
#endif
  }
#if !ALL
  return j > m ? i - m : 0; // @return
#endif
}
