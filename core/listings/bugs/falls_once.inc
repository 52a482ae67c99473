void get_lps() {
  int len = 0;
  lps[1] = 0;
  for (int i = 2; i <= m; ++i) {
    if (len > 0 && T[i] != T[len + 1]) // @fault
      len = lps[len];
    if (T[i] == T[len + 1]) ++len;
    lps[i] = len;
  }
}
