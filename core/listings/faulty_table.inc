void get_lps() {
  int len = 0;
  lps[1] = 0;
  for (int i = 2; i <= m; ++i) {
#if FALLS_ONCE
    if (len > 0 && T[i] != T[len + 1]) // @fault
#else
    while (len > 0 && T[i] != T[len + 1]) // @mended-while
#endif
#if FALLS_BY_ONE
      len = len - 1; // @fault
#else
      len = lps[len]; // @mended-fall
#endif
    if (T[i] == T[len + 1]) ++len;
    lps[i] = len;
  }
}
