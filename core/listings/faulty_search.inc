int Index() {
  int i = 1, j = 1;
#if SHORT_LOOP
  while (i < n && j <= m) { // @fault
#else
#if SHORT_BOTH
  while (i < n && j < m) { // @fault
#else
  while (i <= n && j <= m) { // @mended-loop
#endif
#endif
    if (S[i] == T[j]) {
      ++i; ++j;
    } else {
      i = i - j + 2; j = 1;
    }
  }
#if EARLY_SUCCESS
  return j >= m ? i - m : 0; // @fault
#else
#if REVERSED_SUCCESS
  return j < m ? i - m : 0; // @fault
#else
  return j > m ? i - m : 0; // @mended-return
#endif
#endif
}
