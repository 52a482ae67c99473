#if ALL
void Index_DFA(int pos) {
#else
int Index_DFA(int pos) {
#endif
  int q = 0; // @start
  for (int i = pos; i <= n; ++i) {
    q = delta[q][S[i]]; // @test
#if ALL
#if NO_OVERLAP
    if (q == m) { // @found
      report(i - m + 1); // @found
      q = 0; // @found
    }
#else
    if (q == m) report(i - m + 1); // @found
#endif
#else
    if (q == m) return i - m + 1; // @found
#endif
  }
#if !ALL
  return 0; // @return
#endif
}
